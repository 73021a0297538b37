using System.Globalization;
using IconBlazor.Compiler.Colors;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Building;

/// <summary>Reads and checks the request file. A setting's key is its name in the project file, so errors can use it.</summary>
internal sealed class RequestReader
{
    private readonly ILookup<string, string[]> _records;
    private readonly List<Diagnostic> _diagnostics;

    private RequestReader(string text, List<Diagnostic> diagnostics) => (_records, _diagnostics) = (Records.Parse(text).ToLookup(record => record[0]), diagnostics);

    private string Folder => Path.TrimEndingDirectorySeparator(Text("Folder")!);

    public static BuildRequest Read(string path, List<Diagnostic> diagnostics) => new RequestReader(File.ReadAllText(path), diagnostics).Read(Path.GetDirectoryName(Path.GetFullPath(path))!);

    private BuildRequest Read(string outputDirectory)
    {
        var (hasWebAssets, isDebug) = (Flag("HasWebAssets") ?? true, Flag("IsDebug") ?? false);
        var mode = Choice<IconMode>("IconBlazorMode", Text("IconBlazorMode")) ?? IconMode.Sprite;
        var request = new BuildRequest(Text("Project")!, Text("Assembly")!, outputDirectory)
        {
            RootNamespace = Text("RootNamespace") ?? "",
            Mode = hasWebAssets ? mode : IconMode.Inline,
            Prune = Flag("IconBlazorPrune") ?? (!isDebug || !hasWebAssets),
            PrunesInProduction = Text("IconBlazorPrune") is null,
            SkipInvalid = Flag("IconBlazorSkipInvalid") ?? false,
            IsApp = Flag("IsApp") ?? false,
            OwnsPage = Flag("OwnsPage") ?? false,
            HasWebAssets = hasWebAssets,
            AssetPath = Text("AssetPath") ?? "",
            BaseUrl = ReadBaseUrl(),
            IsDebug = isDebug,
            SplitKilobytes = Number("IconBlazorSplitSize"),
            Font = new()
            {
                Family = Text("IconBlazorFontFamily") ?? Text("Assembly")!,
                UnitsPerEm = Number("IconBlazorFontUnitsPerEm") ?? 960,
                FirstCodePoint = Number("IconBlazorFontFirstCodePoint", isHex: true) ?? 0xe000,
                RequestedAscent = Number("IconBlazorFontAscent"),
                RequestedDescent = Number("IconBlazorFontDescent") is { } descent ? Math.Abs(Math.Max(descent, -int.MaxValue)) : null,
            },
            CodePointLock = Text("IconBlazorCodePointLock"),
            LibraryFile = Text("LibraryFile"),
            Folder = Folder,
            Sets = ReadSets(hasWebAssets),
            Keeps = Values("IconKeep"),
            Aliases = _records["IconAlias"].GroupBy(alias => IconName.Normalize(alias[1])).ToDictionary(alias => alias.Key, alias => IconName.Normalize(alias.Last()[2])),
            Scanned = Values("Scan"),
            Libraries = Values("Library"),
            LazyAssemblies = Values("LazyAssembly"),
            NoWarn = Text("NoWarn")?.ToUpperInvariant().Split([';', ',', ' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries) ?? [],
        };
        if (request.Font.FindProblem() is { } problem)
        {
            Refuse(problem);
        }

        return request;
    }

    private List<IconSet> ReadSets(bool hasWebAssets)
    {
        var sets = _records["IconSet"].Select(set => ReadSet(set, hasWebAssets)).ToList();
        return Directory.Exists(Folder) && !sets.Exists(set => set.Path == Folder) ? [new(Folder, null, new()), .. sets] : sets;
    }

    // A set inside the Icons folder only changes settings, so its icons keep the names that they would have.
    private string? ImpliedName(string path) => !path.StartsWith(Folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
        ? null
        : Path.GetRelativePath(Folder, Directory.Exists(path) ? path : FolderWalker.IsSvg(path) ? Path.GetDirectoryName(path)! : Path.ChangeExtension(path, null)) is not "." and var name ? name : null;

    private IconSet ReadSet(string[] set, bool hasWebAssets) => new(
        Path.TrimEndingDirectorySeparator(set[1]),
        set[2].Length > 0 ? set[2] : ImpliedName(set[1]),
        new(Choice<IconMode>("The Mode of an IconSet", set[3]) is { } mode && hasWebAssets ? mode : null, Choice<ColorMode>("The Colors of an IconSet", set[4]) ?? ColorMode.Auto));

    private string ReadBaseUrl()
    {
        var url = Text("IconBlazorBaseUrl");
        if (url is not null && !(url.StartsWith('/') || (Uri.TryCreate(url, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https")))
        {
            Refuse($"IconBlazorBaseUrl is '{url}'. Start it with https://, or with / for this site.");
        }

        return url is null ? "" : url.TrimEnd('/') + "/";
    }

    private List<string> Values(string key) => [.. _records[key].Select(record => record[1])];

    private string? Text(string key) => _records[key].LastOrDefault()?[1].Trim() is { Length: > 0 } text ? text : null;

    private bool? Flag(string key)
    {
        if (Text(key) is { } text && !bool.TryParse(text, out _))
        {
            Refuse($"{key} is '{text}'. Use true or false.");
        }

        return bool.TryParse(Text(key), out var flag) ? flag : null;
    }

    private int? Number(string key, bool isHex = false)
    {
        var text = Text(key);
        var digits = isHex ? text?.ToUpperInvariant().Replace("U+", "").Replace("0X", "") : text;
        if (int.TryParse(digits, isHex ? NumberStyles.HexNumber : NumberStyles.Integer, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        if (text is not null)
        {
            Refuse($"{key} is '{text}'. Use a {(isHex ? "hexadecimal number, such as E000" : "whole number")}.");
        }

        return null;
    }

    private T? Choice<T>(string setting, string? text)
        where T : struct, Enum
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        if (char.IsLetter(text[0]) && !text.Contains(',') && Enum.TryParse<T>(text, ignoreCase: true, out var value))
        {
            return value;
        }

        Refuse($"{setting} is '{text}'. Use one of: {string.Join(", ", Enum.GetNames<T>())}.");
        return null;
    }

    private void Refuse(string message) => _diagnostics.Add(Diagnostic.Error(DiagnosticCode.InvalidSetting, message, Text("Project")!));
}
