using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Building.Requests;

/// <summary>A project's settings and inputs, as the build task hands them over.</summary>
internal sealed record BuildRequest(string Project, string Assembly, string OutputDirectory)
{
    public string RootNamespace { get; init; } = "";

    public IconMode Mode { get; init; }

    public bool Prune { get; init; } = true;

    /// <summary>Whether this build keeps icons that the production build will drop.</summary>
    public bool PrunesInProduction { get; init; }

    /// <summary>Whether a Debug build draws a frame around each icon that the production build will drop.</summary>
    public bool MarksPruned { get; init; } = true;

    /// <summary>The project's code, compiled aside. Where it is set, it decides what the code names.</summary>
    public string? Probe { get; init; }

    /// <summary>Whether the build will compile a probe if it is asked to.</summary>
    public bool CanProbe { get; init; }

    /// <summary>Whether the SDK was given the assets before the probe could be compiled, so that they must not change.</summary>
    public bool AssetsAreFixed { get; init; }

    public bool SkipInvalid { get; init; }

    public bool IsApp { get; init; }

    /// <summary>Whether the project runs in the browser, where a server's icons are out of its reach.</summary>
    public bool IsClient { get; init; }

    /// <summary>Whether the project is an ASP.NET Core app.</summary>
    public bool IsServer { get; init; }

    public string PackageId { get; init; } = Assembly;

    /// <summary>Whether the project is the one that serves the page's head.</summary>
    public bool OwnsPage { get; init; }

    /// <summary>False in a plain class library or test project, which can only carry icons inline.</summary>
    public bool HasWebAssets { get; init; } = true;

    /// <summary>The assets' folder, as a URL relative to the app's base.</summary>
    public string AssetPath { get; init; } = "_icons/";

    public string BaseUrl { get; init; } = "";

    /// <summary>A Debug build spends less on compression, and makes fewer files for the SDK to handle.</summary>
    public bool IsDebug { get; init; }

    public int? SplitKilobytes { get; init; }

    /// <summary>The size before compression past which a sprite is split. The default stays under 30 kB on the wire.</summary>
    public int SplitBytes => 1000 * Math.Clamp(SplitKilobytes ?? (IsDebug ? 1000 : 64), 1, 400_000);

    public FontSettings Font { get; init; } = new();

    public string? CodePointLock { get; init; }

    /// <summary>Where this project's own library file goes.</summary>
    public string? LibraryFile { get; init; }

    /// <summary>The <c>Icons</c> folder. It is among <see cref="Sets"/> if it exists.</summary>
    public string Folder { get; init; } = "";

    public IReadOnlyList<IconSet> Sets { get; init; } = [];

    public IReadOnlyList<string> Keeps { get; init; } = [];

    public IReadOnlyList<string> InlineKeeps { get; init; } = [];

    public IReadOnlyList<ClassesItem> Classes { get; init; } = [];

    public IReadOnlyList<string> ClassPrefixes => [.. Classes.Select(item => item.Prefix).Distinct()];

    /// <summary>The size, class and stroke width of every icon. Each may be empty.</summary>
    public (string Size, string Class, string StrokeWidth) Defaults { get; init; } = ("", "", "");

    public ContentPolicy Policy { get; init; } = new("");

    /// <summary>The strings such as <c>tabler:</c> that are not to keep every icon that starts with them.</summary>
    public IReadOnlyList<string> NarrowedPrefixes { get; init; } = [];

    /// <summary>Gives the words that a name stands for, where it is a code, as those of emoji and flags are.</summary>
    public Func<string, string> Explain { get; init; } = _ => "";

    public IReadOnlyDictionary<string, string> Aliases { get; init; } = new Dictionary<string, string>();

    /// <summary>Code, data files and the assemblies of referenced projects.</summary>
    public IReadOnlyList<string> Scanned { get; init; } = [];

    /// <summary>The settings and resources among <see cref="Scanned"/>.</summary>
    public IReadOnlyList<string> ValueFiles { get; init; } = [];

    /// <summary>The host page and the packages' style sheets among <see cref="Scanned"/>, which are read only for icon classes.</summary>
    public IReadOnlyList<string> ClassFiles { get; init; } = [];

    public IReadOnlyList<FontItem> Fonts { get; init; } = [];

    /// <summary>The app's static web assets. They are known only when its fonts are cut.</summary>
    public IReadOnlyList<WebAsset> WebAssets { get; init; } = [];

    /// <summary>The app's own assembly and those of its packages. They are known only when its fonts are cut.</summary>
    public IReadOnlyList<WebAsset> Assemblies { get; init; } = [];

    public IReadOnlyList<string> Libraries { get; init; } = [];

    public IReadOnlyList<string> LazyAssemblies { get; init; } = [];

    public IReadOnlyList<string> ServiceWorkers { get; init; } = [];

    public IReadOnlyList<string> NoWarn { get; init; } = [];

    /// <summary>Whether a place is in the probe, whose folder the targets name.</summary>
    public static bool IsInProbe(string place) => place.Replace('\\', '/').Contains("/iconblazor/probe/");

    /// <summary>The files that the probe was compiled from.</summary>
    public string[] ReadProbeSources() => Probe is not null && File.Exists(Probe + ".sources") ? File.ReadAllLines(Probe + ".sources") : [];

    public string PathOf(string file) => Path.Combine(OutputDirectory, file);
}
