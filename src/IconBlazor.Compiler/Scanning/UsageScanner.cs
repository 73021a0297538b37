using IconBlazor.Compiler.Reading;

namespace IconBlazor.Compiler.Scanning;

/// <summary>Searches a project for icon names. It errs toward keeping an icon: only comments keep nothing.</summary>
internal static class UsageScanner
{
    public static Usage Scan(IEnumerable<string> paths, List<Diagnostic> diagnostics)
    {
        var (usage, sources) = (new Usage(), new List<SourceText>());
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
                    sources.Add(Scan(path, InputFile.ReadText(path, Limits.CollectionBytes), usage));
                }

                return usage;
            });
        }

        if (usage.ImportsConstants)
        {
            sources.ForEach(source => ConstantFinder.FindIdentifiers(source, usage));
        }

        return usage;
    }

    public static SourceText Scan(string path, string text, Usage usage)
    {
        var source = new SourceText(path, text);
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".razor" or ".cshtml":
                var lexer = new RazorLexer(source);
                lexer.BlankComments();
                lexer.Tags.ForEach(tag => TagChecker.Read(tag, source, usage));
                usage.ImportsComponents |= source.Span.Contains("using IconBlazor", StringComparison.Ordinal);
                break;
            case ".cs":
                new CSharpLexer(source).BlankComments();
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
}
