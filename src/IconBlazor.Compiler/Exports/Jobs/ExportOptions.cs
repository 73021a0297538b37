using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Jobs;

internal enum NameCase
{
    Kebab,
    Snake,
    Camel,
    Pascal,
    Upper,
}

/// <summary>Two colours in their cleaned spelling.</summary>
internal sealed record ColorReplacement(string From, string To);

/// <summary>A colour to draw pictures in, and the word for it in their names. With no colour, the icons keep theirs.</summary>
internal sealed record ColorVariant(string Label, string? Color)
{
    /// <summary>Reads <c>red</c> or <c>dark=#fff</c>.</summary>
    public static ColorVariant Parse(string text)
    {
        var parts = text.Split('=');
        var label = string.Join(' ', parts[0].Split('#', '/', '\\', ':'));
        return new(IconName.Normalize(label), Adjustments.ParseColor(parts[^1]));
    }
}

internal sealed record ExportOptions(string Source, string Format, string Output)
{
    public IReadOnlyList<string> MoreSources { get; init; } = [];

    /// <summary>The web address that <see cref="Source"/> was downloaded from, which the record keeps in its place.</summary>
    public string? Address { get; init; }

    /// <summary>The JSON file that corrects the icons' boxes.</summary>
    public string? Boxes { get; init; }

    /// <summary>Gives the project file that a source names or holds, and otherwise null.</summary>
    public Func<string, string?> FindProject { get; init; } = _ => null;

    /// <summary>Gives the icons that a project uses.</summary>
    public Func<string, List<Diagnostic>, List<IconSource>> ReadProject { get; init; } = (_, _) => [];

    /// <summary>What a project's folder stands for as a source. Null leaves that to the output folder's record.</summary>
    public SourceKind? ReadAs { get; init; }

    /// <summary>Whether the files become the user's sources. None of them is ever removed, and an icon's former names get no file.</summary>
    public bool IsImport { get; init; }

    /// <summary>Whether to take over the folder's other exports of this format, and remove their files.</summary>
    public bool Replace { get; init; }

    /// <summary>Turns an SVG's text, given with its file's name, into the text to read.</summary>
    public Func<string, string, string>? Filter { get; init; }

    public AfterHook? After { get; init; }

    public string? TrimPrefix { get; init; }

    /// <summary>A file of new names.</summary>
    public string? Names { get; init; }

    public bool JavaScript { get; init; }

    /// <summary>What an import of a TypeScript module ends in. Null leaves that to the record and the nearest <c>tsconfig.json</c>.</summary>
    public string? ImportExtension { get; init; }

    public bool PerIcon { get; init; }

    public bool Objects { get; init; }

    public IEnumerable<string> Sources => MoreSources.Prepend(Source);

    /// <summary>The name of the set, which names its files, its Iconify prefix and its font.</summary>
    public string SetName { get; init; } = "icons";

    /// <summary>Name patterns.</summary>
    public IReadOnlyList<string> Only { get; init; } = ["*"];

    public string? Prefix { get; init; }

    public string? Suffix { get; init; }

    public NameCase? Case { get; init; }

    public ColorMode Colors { get; init; }

    public IReadOnlyList<ColorReplacement> Replacements { get; init; } = [];

    public bool Crop { get; init; }

    public bool SkipInvalid { get; init; }

    public bool Force { get; init; }

    public bool DryRun { get; init; }

    /// <summary>One sprite to paste in a page, one map of all icons, or the font inside its CSS.</summary>
    public bool Single { get; init; }

    public int SplitBytes { get; init; } = int.MaxValue;

    public IReadOnlyList<double> Sizes { get; init; } = [24];

    public IReadOnlyList<double> Densities { get; init; } = [1];

    public IReadOnlyList<ColorVariant> Variants { get; init; } = [new("", null)];

    public FontSettings Font { get; init; } = new();

    public string? CodePointLock { get; init; }

    public string? Template { get; init; }

    public string? IndexTemplate { get; init; }

    /// <summary>Text that changes whenever an option does. A record's own text leaves out what is in its lists.</summary>
    public string Describe()
    {
        var lists = typeof(ExportOptions).GetProperties().Select(property => property.GetValue(this)).Where(value => value is not string);
        return this
            + string.Concat(lists.OfType<System.Collections.IEnumerable>().Select(list => $"[{string.Join('\n', list.Cast<object>())}]"));
    }
}
