using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Searches a project for icon names. It errs toward keeping an icon: only comments keep nothing.</summary>
internal static class UsageScanner
{
    public static CodeUsage Scan(IEnumerable<string> paths, List<Diagnostic> diagnostics)
    {
        var (usage, sources, views) = (new CodeUsage(), new List<SourceText>(), new ViewTags());
        foreach (var path in paths.Distinct())
        {
            InputException.Guard(path, diagnostics, () =>
            {
                if (Path.GetExtension(path).Equals(".dll", StringComparison.OrdinalIgnoreCase))
                {
                    AssemblyScanner.Scan(path, usage);
                }
                else
                {
                    sources.Add(Scan(path, InputFile.ReadText(path, Limits.CollectionBytes), usage, views));
                }

                return usage;
            });
        }

        views.ReadInto(usage);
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
                ReadRazor(source).FindAll(tag => TagChecker.IsOurs(tag.Name, matchCase: true)).ForEach(tag => TagChecker.Read(tag, source, usage));
                usage.ImportsComponents |= source.Span.Contains("using IconBlazor", StringComparison.Ordinal);
                break;
            case ".cshtml":
                var tags = ReadRazor(source);
                views?.AddView(source, tags);
                break;
            case ".cs":
                new CSharpLexer(source).BlankComments();
                views?.AddCode(source);
                break;
            default:
                LiteralFinder.FindBareWords(source, usage);
                break;
        }

        // Components built in code, or given their parameters through a dictionary.
        usage.HasIconHead |= source.Span.Contains("<IconHead>", StringComparison.Ordinal) || source.Span.Contains("typeof(IconHead)", StringComparison.Ordinal);
        usage.LoadsLazily |= source.Span.Contains("\"Lazy\"", StringComparison.Ordinal);
        LiteralFinder.Find(source, usage);
        ConstantFinder.Find(source, usage);
        return source;
    }

    private static List<Tag> ReadRazor(SourceText source)
    {
        var lexer = new RazorLexer(source);
        lexer.BlankComments();
        return lexer.Tags;
    }
}
