using System.IO.Enumeration;

namespace IconBlazor.Compiler.Building.Requests;

/// <summary>The Content Security Policy that a project declares. An empty one allows everything.</summary>
internal sealed record ContentPolicy(string Text)
{
    public bool AllowsStyles =>
        SourcesOf("style-src-attr", "style-src") is not { } sources
        // A nonce or a hash turns 'unsafe-inline' off.
        || (
            sources.Contains("'unsafe-inline'")
            && !sources.Any(source =>
                source.StartsWith("'nonce-", StringComparison.Ordinal) || source.StartsWith("'sha", StringComparison.Ordinal)
            )
        );

    public bool AllowsDataImages => SourcesOf("img-src")?.Contains("data:") != false;

    public bool AllowsHost(string directive, Uri url) =>
        SourcesOf(directive)
            ?.Any(source =>
                source == "*"
                || source == url.Scheme + ":"
                || FileSystemName.MatchesSimpleExpression(source.Split("://")[^1].Split('/', ':')[0], url.Host)
            ) != false;

    private string[]? SourcesOf(params string[] directives)
    {
        var all = Text.ToLowerInvariant()
            .Split(';')
            .Select(part => part.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        return directives
            .Append("default-src")
            .Select(name => all.Find(words => words.FirstOrDefault() == name))
            .FirstOrDefault(words => words is not null)
            ?[1..];
    }
}
