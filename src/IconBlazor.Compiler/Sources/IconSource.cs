using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Compiler.Sources;

/// <summary>A folder or a file of icons. With a null name, a folder adds no namespace and a file of many icons names its own.</summary>
internal sealed record IconSet(string Path, string? Name, SetSettings Settings)
{
    /// <summary>The style sheet or JSON file that names the glyphs, if the set is a font.</summary>
    public string? Names { get; init; }
}

/// <summary>An icon that has been found, but not read.</summary>
/// <param name="Name">Its normalised name.</param>
/// <param name="Path">Its file.</param>
/// <param name="Settings">The settings of its set.</param>
/// <param name="Version">Changes when the file does.</param>
internal sealed record IconSource(string Name, string Path, SetSettings Settings, long Version)
{
    /// <summary>Gives the icon's SVG, where it shares its file with others.</summary>
    public Func<string>? Extract { get; init; }

    /// <summary>The file's text, where it has been read already.</summary>
    public string? Text { get; init; }

    /// <summary>Its character, if it is a font's glyph.</summary>
    public int? CodePoint { get; init; }

    /// <summary>Its class and its place in its font, if the font's style sheet has named it.</summary>
    public SheetGlyph? Glyph { get; init; }

    /// <summary>Whether it is another icon again, under the name that earlier releases gave that.</summary>
    public bool IsFormerName { get; init; }

    /// <summary>Words to find it by, where a package has brought them along.</summary>
    public string? Tags { get; init; }

    /// <summary>Equal for sources that compile to the same.</summary>
    public ulong Key => Hash.Of(Name, (long)Hash.Of(Path, Version) + (16 * ((int?)Settings.Mode ?? -1)) + (int)Settings.Colors);

    public static long VersionOf(long length, DateTimeOffset written) => (length * 1_000_003) ^ written.UtcTicks;

    public static long VersionOf(string path)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        return VersionOf(target.Length, target.LastWriteTimeUtc);
    }

    /// <summary>The same icon, in whatever mode it is compiled in, and not in that of its set.</summary>
    public IconSource InDefaultMode() => this with { Settings = Settings with { Mode = null } };

    public string ReadText() => Extract?.Invoke() ?? Text ?? InputFile.ReadText(Path);

    /// <summary>In a shared file, the icon's name says more than a line of the extracted text.</summary>
    public Diagnostic Locate(Diagnostic diagnostic) =>
        Extract is null ? diagnostic : diagnostic with { Message = $"In '{Name}': {diagnostic.Message}", Line = 0 };
}
