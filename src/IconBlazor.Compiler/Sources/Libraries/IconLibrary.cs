namespace IconBlazor.Compiler.Sources.Libraries;

/// <summary>What a WebAssembly client tells its server.</summary>
/// <param name="Names">The names that it can draw in production.</param>
/// <param name="Components">Its components that choose to run in the browser.</param>
/// <param name="NameParameters">The parameters that its components pass on as a name.</param>
internal sealed record ClientFacts(IReadOnlyList<string> Names, IReadOnlyList<string> Components, IReadOnlyList<string> NameParameters);

/// <summary>A CSS class that a library draws with an icon, beside one of the classes in <paramref name="With"/> if there are any.</summary>
internal sealed record LibraryClass(string Class, string With, string Icon);

/// <summary>What an assembly tells those who reference it: which icons it ships, and which it offers.</summary>
/// <param name="Assembly">The assembly's name.</param>
/// <param name="Rank">One above the highest of the libraries that it references. For one name, the higher rank wins.</param>
/// <param name="Mode">The mode that its icons were compiled in.</param>
internal sealed record IconLibrary(string Assembly, int Rank, IconMode Mode)
{
    /// <summary>An app, such as a WebAssembly client, draws with its own files, so its host must use those too.</summary>
    public bool IsApp { get; init; }

    public ClientFacts? Client { get; init; }

    /// <summary>The icon libraries that it was built with, whose icons it overrides on purpose. Null if the file does not say.</summary>
    public IReadOnlyList<string>? References { get; init; }

    public bool HasFonts { get; init; }

    /// <summary>Whether it has a style sheet of classes or variables.</summary>
    public bool HasStyles { get; init; }

    /// <summary>The CSS variables that its code and style sheets use, whoever has their icons.</summary>
    public IReadOnlyList<string> Variables { get; init; } = [];

    public IReadOnlyList<LibraryClass> Classes { get; init; } = [];

    /// <summary>Whether it has Razor Pages or MVC views that need the path base in their icons' URLs.</summary>
    public bool HasViews { get; init; }

    /// <summary>The icons whose markup its code needs.</summary>
    public IReadOnlyList<string> Inlined { get; init; } = [];

    /// <summary>Whether its calls to the catalog may be inlined into another assembly in WebAssembly.</summary>
    public bool ForcesInlining { get; init; }

    public bool HasIconHead { get; init; }

    public IReadOnlyList<string> Shipped { get; init; } = [];

    /// <summary>The size of what it ships, before compression.</summary>
    public long Bytes { get; init; }

    /// <summary>The size of the icons that its assembly holds, after Brotli.</summary>
    public long InlineBytes { get; init; }

    /// <summary>The credits and licences of the icons that it ships.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The prefixes in its code that are not to keep every icon that starts with them.</summary>
    public IReadOnlyList<string> NarrowedPrefixes { get; init; } = [];

    /// <summary>Whether its code searches the catalog, which then needs tags.</summary>
    public bool Searches { get; init; }

    /// <summary>The files that its shipped icons need, relative to the app's base.</summary>
    public IReadOnlyList<string> Urls { get; init; } = [];

    /// <summary>The icons that its code names, whoever ships them.</summary>
    public IReadOnlyList<string> Named { get; init; } = [];

    public IReadOnlyDictionary<string, string> Aliases { get; init; } = new Dictionary<string, string>();

    /// <summary>Its <c>IconFont</c> items, for a project reference. The app cuts the fonts, since only it knows all the code.</summary>
    public IReadOnlyList<FontItem> Fonts { get; init; } = [];

    /// <summary>Its <c>IconKeep</c> items that may name a font's glyph.</summary>
    public IReadOnlyList<string> Keeps { get; init; } = [];

    /// <summary>Its icons on this machine, for a project reference.</summary>
    public IReadOnlyList<IconSet> Sets { get; init; } = [];

    /// <summary>Its icons themselves, in a package.</summary>
    public IReadOnlyList<IconSource> Icons { get; init; } = [];
}
