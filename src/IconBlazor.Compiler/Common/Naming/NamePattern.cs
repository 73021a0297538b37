using System.IO.Enumeration;

namespace IconBlazor.Compiler.Common.Naming;

/// <summary>An icon name in which <c>*</c> stands for any run of characters, colons included.</summary>
internal sealed record NamePattern
{
    // The wildcard is swapped for a letter that survives normalising, so that "arrow-*" keeps its dash.
    private const char StandIn = '\u4dc0';

    public NamePattern(string text) => Text = IconName.Normalize(text.Replace('*', StandIn)).Replace(StandIn, '*');

    public string Text { get; }

    public bool Matches(string name) => FileSystemName.MatchesSimpleExpression(Text, name, ignoreCase: false);

    /// <summary>Whether the pattern could match a name that starts with <paramref name="prefix"/>.</summary>
    public bool ReachesInto(string prefix) =>
        Text.StartsWith(prefix, StringComparison.Ordinal)
        || (Text.IndexOf('*') is >= 0 and var star && prefix.AsSpan().StartsWith(Text.AsSpan(0, star)));
}
