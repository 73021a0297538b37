namespace IconBlazor.Compiler.Exports.Jobs;

internal enum SourceKind
{
    /// <summary>Every icon file under the folder.</summary>
    Folder,

    /// <summary>The icons that the project in the folder uses.</summary>
    Project,
}

internal enum ImportRule
{
    /// <summary>Imports end in <c>.js</c>.</summary>
    Js,

    /// <summary>They have no extension under any <c>tsconfig.json</c> that does not follow Node's rules.</summary>
    Resolution,

    /// <summary>The same, unless TypeScript compiles the files for Node to run.</summary>
    Output,
}

/// <summary>Where releases have read one command line differently, the reading that an export keeps. Its record shows which.</summary>
/// <param name="ReadAs">What a project's folder stands for as a source.</param>
/// <param name="Imports">What decides the extension of imports.</param>
internal sealed record Meanings(SourceKind ReadAs, ImportRule Imports)
{
    public static readonly Meanings OfFirstRelease = new(SourceKind.Folder, ImportRule.Js);
    public static readonly Meanings OfSecondRelease = new(SourceKind.Project, ImportRule.Resolution);
    public static readonly Meanings Current = new(SourceKind.Project, ImportRule.Output);
}
