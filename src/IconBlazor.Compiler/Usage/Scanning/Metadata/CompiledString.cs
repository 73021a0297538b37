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
internal sealed record CompiledString(string Text, StringRole Role = StringRole.Code, string? Joiner = null);
