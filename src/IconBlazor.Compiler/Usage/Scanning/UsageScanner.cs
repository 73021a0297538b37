using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Searches a project's files and its referenced projects for icon names. It errs toward keeping an icon.</summary>
internal static class UsageScanner
{
    public static CodeUsage Scan(
        IEnumerable<string> paths,
        List<Diagnostic> diagnostics,
        IReadOnlyList<string> valueFiles,
        IReadOnlyList<string> classFiles,
        IReadOnlyList<string> classPrefixes
    )
    {
        var (usage, sources, views) = (new CodeUsage(), new List<SourceText>(), new ViewTags());
        foreach (var path in paths.Except(classFiles))
        {
            InputException.Guard(path, diagnostics, () =>
            {
                if (Path.GetExtension(path).Equals(".dll", StringComparison.OrdinalIgnoreCase))
                {
                    new AssemblyScanner(path, classPrefixes, usage).Scan();
                }
                else if (valueFiles.Contains(path))
                {
                    ScanValues(path, classPrefixes, usage);
                }
                else
                {
                    sources.Add(Scan(path, InputFile.ReadText(path, Limits.CollectionBytes), usage, views));
                }

                return usage;
            });
        }

        views.ReadInto(usage);
        List<SourceText> pages = [.. sources, .. ReadHostPages(classFiles, diagnostics)];
        var linkedSheets = classFiles.Where(path => IsStyleSheet(path) && ClassFinder.IsLinked(path, pages));
        foreach (var path in valueFiles.Where(IsStyleSheet).Concat(linkedSheets))
        {
            InputException.Guard(path, [], () =>
            {
                ClassFinder.FindDefinitions(path, classPrefixes, pages, usage);
                return usage;
            });
        }

        pages.ForEach(page => TokenFinder.FindStyles(page, classPrefixes, usage));
        foreach (var source in sources)
        {
            StemFinder.Find(source, sources, usage);
            if (usage.ImportsConstants)
            {
                ConstantFinder.FindIdentifiers(source, usage);
            }
        }

        return usage;
    }

    public static SourceText Scan(string path, string text, CodeUsage usage, ViewTags? views = null)
    {
        var source = new SourceText(path, text);
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".razor":
                var components = ReadRazor(source, usage);
                components.FindAll(tag => TagChecker.IsOurs(tag.Name, matchCase: true)).ForEach(tag => TagChecker.Read(tag, source, usage));
                TagChecker.ReadComponent(source, components, usage);
                break;
            case ".cshtml":
                var tags = ReadRazor(source, usage);
                views?.AddView(source, tags);
                break;
            case ".cs":
                var lexer = new CSharpLexer(source);
                lexer.BlankComments();
                ConstantFinder.Find(source, usage);
                ReadCode(source, lexer.Strings, usage);
                views?.AddCode(source);
                break;
            default:
                ConstantFinder.Find(source, usage);
                LiteralFinder.FindBareWords(source, usage);
                ReadData(source, usage);
                break;
        }

        // Components built in code, or given their parameters through a dictionary.
        usage.HasIconHead |=
            source.Span.Contains("<IconHead>", StringComparison.Ordinal)
            || source.Span.Contains("typeof(IconHead)", StringComparison.Ordinal);
        usage.LoadsLazily |= source.Span.Contains("\"Lazy\"", StringComparison.Ordinal);
        usage.ForcesInlining |=
            source.Span.Contains("AggressiveInlining", StringComparison.Ordinal)
            && source.Span.Contains("IconCatalog.Get", StringComparison.Ordinal);
        LiteralFinder.Find(source, usage);
        TokenFinder.FindInlineCalls(source, usage);
        return source;
    }

    private static bool IsStyleSheet(string path) => Path.GetExtension(path).ToLowerInvariant() is ".css" or ".scss" or ".less";

    private static IEnumerable<SourceText> ReadHostPages(IEnumerable<string> classFiles, List<Diagnostic> diagnostics) =>
        classFiles
            .Where(path => !IsStyleSheet(path))
            .Select(path => InputException.Guard(path, diagnostics, () =>
                {
                    var page = SourceText.Read(path);
                    RazorText.BlankMarkupComments(page);
                    return page;
                }))
            .OfType<SourceText>();

    private static void ScanValues(string path, IReadOnlyList<string> classPrefixes, CodeUsage usage)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        if (IsStyleSheet(path))
        {
            ScanStyleSheet(path, usage);
        }
        else if (extension == ".resx" || Path.GetFileName(path).StartsWith("appsettings", StringComparison.OrdinalIgnoreCase))
        {
            var values = SourceText.Read(path);
            ValueFinder.Find(values, usage);
            TokenFinder.FindStyles(values, classPrefixes, usage);
        }
        else
        {
            EmbeddedText.Read(Path.GetFileName(path), File.ReadAllBytes(path), new(path), classPrefixes, usage);
        }
    }

    private static void ScanStyleSheet(string path, CodeUsage usage)
    {
        if (File.ReadAllBytes(path).AsSpan().IndexOf("--ib-"u8) >= 0)
        {
            var styles = SourceText.Read(path);
            for (var start = styles.Find(0, "/*"); start < styles.Length; start = styles.Find(start, "/*"))
            {
                start = styles.BlankComment(start, "/*", "*/");
            }

            TokenFinder.FindVariables(styles, usage);
        }
    }

    private static void ReadData(SourceText source, CodeUsage usage)
    {
        ValueFinder.Find(source, usage);
        for (int start = 0, end; start < source.Length; start = end + 1)
        {
            StringRules.ReadFields(source.Slice(start, end = source.Find(start, "\n")), source.PlaceOf(start), usage);
        }
    }

    // A constant that is missed would not compile, so constants are found before what only looks like a C# comment is blanked.
    private static List<Tag> ReadRazor(SourceText source, CodeUsage usage)
    {
        RazorText.BlankMarkupComments(source);
        ConstantFinder.Find(source, usage);
        RazorText.BlankCodeComments(source);
        ReadCode(source, RazorText.FindStrings(source), usage);
        return RazorText.FindTags(source);
    }

    private static void ReadCode(SourceText source, IEnumerable<(string Text, int Start)> strings, CodeUsage usage)
    {
        foreach (var (text, start) in strings)
        {
            StringRules.Read(text, source.PlaceOf(start), usage);
        }

        MemberFinder.Find(source, usage);
        TagChecker.ReadMarkedMembers(source, usage);
    }
}
