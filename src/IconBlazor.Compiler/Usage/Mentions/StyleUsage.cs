namespace IconBlazor.Compiler.Usage.Mentions;

/// <summary>The ways to draw an icon with CSS. A word that goes on at run time, as in <c>bi-@name</c>, ends in <c>*</c>.</summary>
internal sealed class StyleUsage
{
    public const string VariablePrefix = "--ib-";

    /// <summary>The words that start with the prefix of an <c>IconClasses</c> item.</summary>
    public List<Mention<string>> Classes { get; } = [];

    /// <summary>The classes with such a prefix that the project's own CSS has a rule for.</summary>
    public List<Mention<string>> DefinedClasses { get; } = [];

    /// <summary>The characters that the project draws without a class, as in <c>content: "\f101"</c> or <c>&amp;#xf101;</c>.</summary>
    public List<Mention<int>> CodePoints { get; } = [];

    public List<Mention<string>> Variables { get; } = [];

    /// <summary>Whether a variable may be that of an icon in a namespace.</summary>
    public static bool VariableReaches(string variable, string space) =>
        $"{VariablePrefix}{space.Replace(':', '-')}-" is var start
        && (
            variable.StartsWith(start, StringComparison.Ordinal)
            || (variable is [.. var head, '*'] && start.StartsWith(head, StringComparison.Ordinal))
        );
}
