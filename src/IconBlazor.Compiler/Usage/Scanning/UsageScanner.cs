using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Tags;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Searches a project for icon names. It errs toward keeping an icon, and skips a file that it cannot read.</summary>
internal sealed partial class UsageScanner
{
    private readonly CodeUsage _usage = new();
    private readonly ScanInputs _inputs;
    private readonly StyleFinder _styles;
    private readonly DataScanner _data;

    private UsageScanner(ScanInputs inputs)
    {
        (_inputs, _styles) = (inputs, new(inputs.ClassPrefixes, _usage.Styles));
        _data = new(_usage, _styles, new(() => new(inputs.FindNames().Concat(inputs.ClassPrefixes))));
    }

    public static CodeUsage Scan(ScanInputs inputs, List<Diagnostic> diagnostics) => new UsageScanner(inputs).Run(diagnostics);

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static bool IsStyleSheet(string path) => ExtensionOf(path) is ".css" or ".scss" or ".less";

    // Spelling does not count, since the guess and the assembly may have split or normalised a string differently.
    private static string KeyOf(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private CodeUsage Run(List<Diagnostic> diagnostics)
    {
        var files = _inputs
            .Files.Except(_inputs.ValueFiles)
            .Except(_inputs.ClassFiles)
            .ToLookup(path =>
                ExtensionOf(path) switch
                {
                    ".cs" or ".razor" or ".cshtml" => "code",
                    ".dll" => "assembly",
                    _ => "data",
                }
            );
        var (code, inProbe) = (Open(files["code"]), _inputs.InProbe.ToHashSet());
        Guess(code.FindAll(source => inProbe.Contains(source.Path)));
        Each(_inputs.Probe is { } probe ? [probe] : [], Confirm);
        Guess(code.FindAll(source => !inProbe.Contains(source.Path)));
        FindHints(code);
        Each(files["assembly"], path => new AssemblyScanner(path, _usage, _styles, _data).Scan());
        Each(_inputs.ValueFiles.Where(path => !IsStyleSheet(path)), ReadValueFile);
        ReadStyles(code);

        // The user has said that these files hold names, so icons are missing if one cannot be read.
        var before = _usage.Skipped.Count;
        Each(files["data"], ReadDataFile);
        diagnostics.AddRange(_usage.Skipped.Skip(before).Select(file => file.Place.Report(Problems.NotSearched(file.What))));
        _usage.Skipped.RemoveRange(before, _usage.Skipped.Count - before);
        return _usage;
    }

    private void Guess(List<SourceText> code)
    {
        foreach (var source in code)
        {
            StringRules.ReadStrings(source, _usage.Names);
            MemberFinder.Guess(source, _usage.Names);
            _styles.Find(source);
        }

        StemFinder.Find(code, _usage.Names);
    }

    /// <summary>Drops what was guessed and is not in the compiled code. The rest of the guess gives the compiled strings their lines.</summary>
    private void Confirm(string probe)
    {
        var (names, styles) = (_usage.Names, _usage.Styles);
        var strings = new AssemblyScanner(probe, _usage, _styles, _data) { IsOwn = true }.Scan();
        var words = names
            .Literals.Concat(styles.Classes)
            .Concat(styles.Variables)
            .Where(word => word.Place.Line == 0)
            .Select(word => word.What);
        var phrases = names.Phrases.Where(phrase => phrase.Place.Line == 0).SelectMany(phrase => phrase.What);
        var real = strings.Concat(words).Concat(phrases).Append("").Select(KeyOf).ToHashSet();
        names.RemoveStrings(text => !real.Contains(KeyOf(text)));
        styles.Classes.RemoveAll(word => !real.Contains(KeyOf(word.What)));
        styles.Variables.RemoveAll(word => !real.Contains(KeyOf(word.What)));
    }

    /// <summary>What compiled code does not show.</summary>
    private void FindHints(List<SourceText> code)
    {
        foreach (var source in code)
        {
            ConstantFinder.Find(source, _usage, _usage.Names);
            MemberFinder.FindHints(source, _usage.Names);
            FindCalls(source);
        }

        foreach (var (expression, place, _) in TagChecker.ReadAll(code, _usage))
        {
            FindInline(expression, place);
        }

        code.FindAll(_ => _usage.Has(Traits.ImportsConstants)).ForEach(source => ConstantFinder.FindIdentifiers(source, _usage.Names));
    }

    private void FindCalls(SourceText source)
    {
        bool Has(string text) => source.Text.Contains(text, StringComparison.Ordinal);
        _usage.Add(Traits.HasIconHead, when: Has("<IconHead>") || Has("typeof(IconHead)"));
        _usage.Add(Traits.LoadsLazily, when: Has("\"Lazy\""));
        _usage.Add(Traits.Searches, when: Has("IconPicker") || (Has("IconCatalog") && Has("Search")));
        _usage.Add(Traits.ForcesInlining, when: Has("AggressiveInlining") && Has("IconCatalog.Get"));
        foreach (var argument in InlineCall().Matches(source.Text).Select(call => call.Groups["argument"]))
        {
            FindInline(source.WithAssignments(argument.Value), source.PlaceOf(argument.Index));
        }
    }

    private void FindInline(string expression, Place place)
    {
        var code = new SourceText($"({expression})", place);
        StringRules.ReadStrings(code, _usage.Inline);
        MemberFinder.Guess(code, _usage.Inline);
        MemberFinder.FindHints(code, _usage.Inline);
        StemFinder.Find([code], _usage.Inline);
        ConstantFinder.Find(code, _usage, _usage.Inline);
    }

    private void ReadValueFile(string path)
    {
        using var file = File.OpenRead(path);
        var hasKeys = ExtensionOf(path) == ".resx" || Path.GetFileName(path).StartsWith("appsettings", StringComparison.OrdinalIgnoreCase);
        if (hasKeys && file.Length <= Limits.IconBytes)
        {
            var values = SourceText.Read(path);
            _data.ReadValues(values);
            _styles.Find(values);
        }
        else
        {
            _data.ReadEmbedded(path, file, new(path));
        }
    }

    private void ReadDataFile(string path)
    {
        using var file = File.OpenRead(path);
        if ((_data.Fits(file.Length) ? new(path, InputFile.ReadText(path), hasComments: false) : _data.Open(file, new(path))) is { } source)
        {
            _data.ReadWords(source);
            _data.ReadBareWords(source);
            _styles.Find(source);
            ConstantFinder.Find(source, _usage, _usage.Names);
            FindCalls(source);
        }
    }

    private void ReadStyles(List<SourceText> code)
    {
        var hostPages = Open(_inputs.ClassFiles.Where(path => !IsStyleSheet(path)));
        hostPages.ForEach(_styles.Find);
        var linked = new Lazy<HashSet<string>>(() =>
            [.. code.Concat(hostPages).SelectMany(page => SheetName().Matches(page.Text)).Select(name => name.Value)]
        );
        bool IsLinked(string sheet) => linked.Value.Contains(Path.GetFileName(sheet));
        var hasClasses = _inputs.ClassPrefixes.Count > 0;
        Each(_inputs.ValueFiles.Where(IsStyleSheet), path =>
        {
            if (hasClasses || InputFile.ReadBytes(path, Limits.CollectionBytes).AsSpan().IndexOf("--ib-"u8) >= 0)
            {
                var css = SourceText.Read(path);
                _styles.FindVariables(css);
                if (hasClasses)
                {
                    _styles.FindDefinitions(css, IsLinked(path));
                }
            }
        });
        Each(_inputs.ClassFiles.Where(path => IsStyleSheet(path) && IsLinked(path)), path =>
            _styles.FindDefinitions(SourceText.Read(path), isLinked: true)
        );
    }

    private List<SourceText> Open(IEnumerable<string> paths)
    {
        var sources = new List<SourceText>();
        Each(paths, path => sources.Add(SourceText.Read(path)));
        return sources;
    }

    private void Each(IEnumerable<string> paths, Action<string> read)
    {
        foreach (var path in paths)
        {
            _usage.Try(new(path), () => read(path));
        }
    }

    [GeneratedRegex(@"\bGet(Svg|DataUri)\s*\((?<argument>(?>[^();]+|(?<open>\()|(?<-open>\)))*)\)")]
    private static partial Regex InlineCall();

    [GeneratedRegex(@"(?<![\w.-])[\w.-]+\.(s?css|less)\b")]
    private static partial Regex SheetName();
}
