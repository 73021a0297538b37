namespace IconBlazor.Compiler.Usage.Mentions;

/// <summary>What the tags in Razor files say. It keeps no icon, and serves only the checks that must point at a line.</summary>
internal sealed class TagUsage
{
    public List<Mention<Argument>> Arguments { get; } = [];

    /// <summary>The arguments that code may work out, each with its whole text.</summary>
    public List<Mention<Argument>> Expressions { get; } = [];

    /// <summary>The components that choose to run in the browser.</summary>
    public List<Mention<string>> BrowserComponents { get; } = [];

    /// <summary>The members that are passed on as an icon's name, or are marked as one.</summary>
    public List<Mention<string>> NameParameters { get; } = [];

    /// <summary>The names in our tags that set <c>StrokeWidth</c>.</summary>
    public List<Mention<string>> Stroked { get; } = [];

    /// <summary>Our tags in views that have not added our tag helpers.</summary>
    public List<Mention<string>> StrayTags { get; } = [];
}
