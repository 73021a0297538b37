namespace IconBlazor.Compiler.Usage.Mentions;

/// <summary>A string, or the path of a constant, that a tag gives to a component.</summary>
internal sealed record Argument(string Component, string Parameter, string Value, bool IsConstant, bool RunsInBrowser)
{
    private static readonly string[] NameEndings = ["Icon", "Icons", "IconName", "IconNames"];

    /// <summary>Whether a value that is an icon's name is meant as one.</summary>
    public bool MayBeForIcon => IsForIcon || Parameter.Contains("icon", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether any value is meant as an icon's name, which that of <c>IconSize</c> is not.</summary>
    public bool IsForIcon =>
        NameEndings.Any(ending => Parameter.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
        || (Component is "Icon" or "IconWithLabel" && Parameter is "Name" or "Fallback");
}
