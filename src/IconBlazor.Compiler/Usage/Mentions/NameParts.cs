using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Mentions;

/// <summary>The strings and constants that may be an icon's name, or a part of one. Strings are normalised as names.</summary>
internal sealed class NameParts
{
    public List<Mention<string>> Literals { get; } = [];

    /// <summary>The words of each part of a string. A word can be a whole name, but no part of one.</summary>
    public List<Mention<string[]>> Phrases { get; } = [];

    /// <summary>The fixed parts of strings that are completed at run time.</summary>
    public List<Mention<NamePattern>> Patterns { get; } = [];

    /// <summary>Strings that start with a dash, and so may end a name.</summary>
    public List<Mention<string>> Suffixes { get; } = [];

    /// <summary>Words that something is added to, with no separator in sight.</summary>
    public List<Mention<string>> Stems { get; } = [];

    /// <summary>Lone colons, and strings that start and end with a dash, which may stand between two parts of a name.</summary>
    public List<Mention<string>> Joiners { get; } = [];

    /// <summary>The identifiers after each <c>IconNames</c> and <c>IconSvg</c>.</summary>
    public List<Mention<string[]>> Constants { get; } = [];

    /// <summary>Every capitalised word. Gathered only if a <c>using</c> lets code name a constant without <c>IconNames</c>.</summary>
    public List<Mention<string>> Identifiers { get; } = [];

    /// <summary>Lets a prefix keep only the names that the code's other strings complete.</summary>
    /// <param name="prefix">A string such as <c>tabler:</c>.</param>
    /// <param name="isNarrowed">Whether a place is in the code that has asked for this. In other code, the prefix keeps all.</param>
    public void Narrow(string prefix, Func<Place, bool> isNarrowed)
    {
        var pattern = new NamePattern(prefix.TrimEnd('*') + "*");
        Patterns.RemoveAll(mention => mention.What == pattern && isNarrowed(mention.Place));
        var endings = Literals.Where(literal => literal.Rule != KeepRule.Joined).ToList();
        Literals.AddRange(endings.Select(literal => literal with { What = pattern.Text[..^1] + literal.What, Rule = KeepRule.Joined }));
    }

    public void RemoveStrings(Func<string, bool> isUnreal)
    {
        Phrases.RemoveAll(phrase => phrase.What.Any(isUnreal));
        Patterns.RemoveAll(pattern => isUnreal(pattern.What.Text));
        Array.ForEach([Literals, Suffixes, Stems, Joiners], mentions => mentions.RemoveAll(mention => isUnreal(mention.What)));
    }
}
