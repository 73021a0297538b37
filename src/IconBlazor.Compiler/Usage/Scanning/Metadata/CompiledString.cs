namespace IconBlazor.Compiler.Usage.Scanning.Metadata;

internal enum StringRole
{
    Code,

    /// <summary>Static HTML of a Razor file, whose prose names nothing.</summary>
    Markup,

    /// <summary>The value of an element's <c>class</c> or <c>id</c>.</summary>
    ClassOrId,
}

/// <summary>A string in an assembly.</summary>
/// <param name="Text">Its content.</param>
/// <param name="Role">What the code does with it.</param>
/// <param name="Joiner">The method that joins it to more text, such as <c>Concat</c>, if one follows it closely.</param>
internal sealed record CompiledString(string Text, StringRole Role = StringRole.Code, string? Joiner = null)
{
    /// <summary>Whether more text is joined to its end.</summary>
    public bool IsContinued { get; init; }

    /// <summary>Whether it goes into <c>GetSvg</c>, <c>GetDataUri</c> or a tag with <c>Inline</c>, which need the icon's markup.</summary>
    public bool IsInline { get; init; }
}
