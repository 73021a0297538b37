using System.Text;

namespace IconBlazor.Shared;

/// <summary>An <c>IconSet</c> item, as the project file has it.</summary>
internal sealed record SetItem(
    string Path,
    string Name,
    string Mode,
    string Colors,
    string Names = "",
    string LicenseFile = "",
    string Credit = ""
);

internal sealed record AliasItem(string Name, string For);

/// <summary>An <c>IconClasses</c> item. A rule applies only beside one of the classes in <paramref name="With"/>, if it has any.</summary>
internal sealed record ClassesItem(string Set, string Prefix, string With)
{
    public string[] WithClasses => With.Split([' ', ';', ','], StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>An <c>IconFont</c> item, read both as a path and as a URL. Either may have wildcards.</summary>
internal sealed record FontItem(string Path, string Url, bool Ligatures);

/// <summary>A file that the app publishes.</summary>
/// <param name="Url">Its URL from the app's base, without a fingerprint. An assembly has none.</param>
/// <param name="Path">Where it lies.</param>
/// <param name="Package">The NuGet package that it comes from, or nothing.</param>
internal sealed record WebAsset(string Url, string Path, string Package)
{
    public string Extension => System.IO.Path.GetExtension(Url).ToLowerInvariant();

    public bool IsFont => Extension is ".woff2" or ".woff" or ".ttf" or ".otf";

    public string Format(string kind) => Records.Format(kind, Url, Path, Package);
}

/// <summary>What the build task asks of the compiler. Nothing in it has been checked yet.</summary>
internal sealed class RequestFile
{
    /// <summary>A user's setting has its name in the project file as its key, so that errors can use it.</summary>
    public Dictionary<string, string> Settings { get; } = [];

    public List<SetItem> Sets { get; } = [];

    public List<AliasItem> Aliases { get; } = [];

    public List<string> Keeps { get; } = [];

    /// <summary>Those of <see cref="Keeps"/> that carry their markup in the assembly.</summary>
    public List<string> InlineKeeps { get; } = [];

    public List<ClassesItem> Classes { get; } = [];

    public List<FontItem> Fonts { get; } = [];

    /// <summary>Only the request for cutting fonts has these.</summary>
    public List<WebAsset> WebAssets { get; } = [];

    /// <inheritdoc cref="WebAssets" />
    public List<WebAsset> Assemblies { get; } = [];

    public List<string> Scanned { get; } = [];

    /// <summary>The settings, resources and style sheets among <see cref="Scanned"/>, whose every word is not a name.</summary>
    public List<string> ValueFiles { get; } = [];

    /// <summary>The host page and the packages' style sheets among <see cref="Scanned"/>, which are read only for icon classes.</summary>
    public List<string> ClassFiles { get; } = [];

    public List<string> Libraries { get; } = [];

    public List<string> LazyAssemblies { get; } = [];

    public List<string> ServiceWorkers { get; } = [];

    private Dictionary<string, List<string>> Lists =>
        new()
        {
            ["IconKeep"] = Keeps,
            ["InlineKeep"] = InlineKeeps,
            ["Scan"] = Scanned,
            ["Values"] = ValueFiles,
            ["ClassFile"] = ClassFiles,
            ["Library"] = Libraries,
            ["LazyAssembly"] = LazyAssemblies,
            ["ServiceWorker"] = ServiceWorkers,
        };

    public static RequestFile Parse(string text)
    {
        var file = new RequestFile();
        var lists = file.Lists;
        foreach (var record in Records.Parse(text))
        {
            switch (record.Kind)
            {
                case "IconSet":
                    file.Sets.Add(
                        new(
                            Path: record.Next(),
                            Name: record.Next(),
                            Mode: record.Next(),
                            Colors: record.Next(),
                            Names: record.Next(),
                            LicenseFile: record.Next(),
                            Credit: record.Next()
                        )
                    );
                    break;
                case "IconClasses":
                    file.Classes.Add(new(Set: record.Next(), Prefix: record.Next(), With: record.Next()));
                    break;
                case "IconFont":
                    file.Fonts.Add(new(Path: record.Next(), Url: record.Next(), Ligatures: record.Next() == bool.TrueString));
                    break;
                case nameof(WebAssets) or nameof(Assemblies):
                    (record.Kind == nameof(WebAssets) ? file.WebAssets : file.Assemblies).Add(
                        new(Url: record.Next(), Path: record.Next(), Package: record.Next())
                    );
                    break;
                case "IconAlias":
                    file.Aliases.Add(new(Name: record.Next(), For: record.Next()));
                    break;
                case var kind when lists.TryGetValue(kind, out var list):
                    list.Add(record.Next());
                    break;
                default:
                    file.Settings[record.Kind] = record.Next();
                    break;
            }
        }

        return file;
    }

    public string Format()
    {
        var text = new StringBuilder();
        foreach (var setting in Settings)
        {
            text.Append(Records.Format(setting.Key, setting.Value));
        }

        Sets.ForEach(set =>
            text.Append(Records.Format("IconSet", set.Path, set.Name, set.Mode, set.Colors, set.Names, set.LicenseFile, set.Credit))
        );
        Aliases.ForEach(alias => text.Append(Records.Format("IconAlias", alias.Name, alias.For)));
        Classes.ForEach(item => text.Append(Records.Format("IconClasses", item.Set, item.Prefix, item.With)));
        Fonts.ForEach(font => text.Append(Records.Format("IconFont", font.Path, font.Url, font.Ligatures.ToString())));
        foreach (var list in Lists)
        {
            list.Value.ForEach(value => text.Append(Records.Format(list.Key, value)));
        }

        return text.ToString();
    }
}
