using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Searches a project for icon names. It errs toward keeping an icon: only comments keep nothing.</summary>
internal static class UsageScanner
{
    public static CodeUsage Scan(
        IEnumerable<string> paths, List<Diagnostic> diagnostics, IReadOnlyList<string>? valueFiles = null, IReadOnlyList<string>? classPrefixes = null)
    {
        classPrefixes ??= [];
        var (usage, sources, views) = (new CodeUsage(), new List<SourceText>(), new ViewTags());
        foreach (var path in paths.Distinct())
        {
            InputException.Guard(path, diagnostics, () =>
            {
                if (Path.GetExtension(path).Equals(".dll", StringComparison.OrdinalIgnoreCase))
                {
                    AssemblyScanner.Scan(path, classPrefixes, usage);
                }
                else if (valueFiles?.Contains(path) == true)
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
        sources.ForEach(source => TokenFinder.FindClasses(source, classPrefixes, usage));
        if (usage.ImportsConstants)
        {
            sources.ForEach(source => ConstantFinder.FindIdentifiers(source, usage));
        }

        return usage;
    }

    public static SourceText Scan(string path, string text, CodeUsage usage, ViewTags? views = null)
    {
        var source = new SourceText(path, text);
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".razor":
                var components = ReadCode(new RazorLexer(source), source, usage).Tags;
                components.FindAll(tag => TagChecker.IsOurs(tag.Name, matchCase: true)).ForEach(tag => TagChecker.Read(tag, source, usage));
                TagChecker.ReadComponent(source, components, usage);
                break;
            case ".cshtml":
                var tags = ReadCode(new RazorLexer(source), source, usage).Tags;
                views?.AddView(source, tags.FindAll(tag => TagChecker.IsOurs(tag.Name)));
                break;
            case ".cs":
                ReadCode(new CSharpLexer(source), source, usage);
                views?.AddCode(source);
                break;
            default:
                LiteralFinder.FindBareWords(source, usage);
                ValueFinder.Find(source, usage);
                break;
        }

        // Components built in code, or given their parameters through a dictionary.
        usage.HasIconHead |= source.Span.Contains("<IconHead>", StringComparison.Ordinal) || source.Span.Contains("typeof(IconHead)", StringComparison.Ordinal);
        usage.LoadsLazily |= source.Span.Contains("\"Lazy\"", StringComparison.Ordinal);
        LiteralFinder.Find(source, usage);
        ConstantFinder.Find(source, usage);
        TokenFinder.FindVariables(source, usage);
        TokenFinder.FindInlineCalls(source, usage);
        return source;
    }

    private static void ScanValues(string path, IReadOnlyList<string> classPrefixes, CodeUsage usage)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is ".json" or ".resx")
        {
            var values = new SourceText(path, InputFile.ReadText(path, Limits.CollectionBytes));
            ValueFinder.Find(values, usage);
            TokenFinder.FindClasses(values, classPrefixes, usage);
        }
        else if (File.ReadAllBytes(path).AsSpan().IndexOf("--ib-"u8) >= 0)
        {
            var styles = new SourceText(path, InputFile.ReadText(path, Limits.CollectionBytes));
            for (var start = styles.Find(0, "/*"); start < styles.Length; start = styles.Find(start, "/*"))
            {
                start = styles.BlankComment(start, "/*", "*/");
            }

            TokenFinder.FindVariables(styles, usage);
        }
    }

    private static T ReadCode<T>(T lexer, SourceText source, CodeUsage usage)
        where T : CSharpLexer
    {
        lexer.BlankComments();
        lexer.Strings.ForEach(text => LiteralFinder.Add(text.Text, source.PlaceOf(text.Start), usage));
        MemberFinder.Find(source, usage);
        StemFinder.Find(source, usage);
        TagChecker.ReadMarkedMembers(source, usage);
        return lexer;
    }
}
