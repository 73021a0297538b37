namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>The files to search for names.</summary>
/// <param name="Files">Code, <c>IconScan</c> files and the assemblies of referenced projects, with the two kinds below.</param>
/// <param name="ValueFiles">Settings, resources, embedded files and style sheets.</param>
/// <param name="ClassFiles">The host page and the packages' style sheets, which are read only for icon classes.</param>
/// <param name="ClassPrefixes">The prefixes of the <c>IconClasses</c> items.</param>
internal sealed record ScanInputs(
    IReadOnlyList<string> Files,
    IReadOnlyList<string> ValueFiles,
    IReadOnlyList<string> ClassFiles,
    IReadOnlyList<string> ClassPrefixes
)
{
    /// <summary>The project's code, compiled aside. Without it, the source text is taken at its word.</summary>
    public string? Probe { get; init; }

    /// <summary>The source files for which the probe has the last word.</summary>
    public IReadOnlyList<string> InProbe { get; init; } = [];

    /// <summary>Gives the names that exist. It is called only if there is much data to search.</summary>
    public Func<IEnumerable<string>> FindNames { get; init; } = () => [];
}
