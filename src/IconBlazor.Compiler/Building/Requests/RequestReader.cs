using System.Globalization;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Building.Requests;

/// <summary>Checks a <see cref="RequestFile"/>, and gives its text types and defaults.</summary>
internal sealed partial class RequestReader
{
    private readonly RequestFile _file;
    private readonly List<Diagnostic> _diagnostics;
    private readonly string _folder;

    private RequestReader(RequestFile file, List<Diagnostic> diagnostics)
    {
        (_file, _diagnostics) = (file, diagnostics);
        _folder = DiskPath.Of(Text("Folder")!);
    }

    public static BuildRequest Read(string path, List<Diagnostic> diagnostics)
    {
        var reader = new RequestReader(RequestFile.Parse(File.ReadAllText(path)), diagnostics);
        return reader.Read(Path.GetDirectoryName(Path.GetFullPath(path))!);
    }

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
            MarksPruned = Flag("IconBlazorMarkPruned") ?? true,
            Probe = Text("Probe"),
            CanProbe = Flag("CanProbe") ?? false,
            AssetsAreFixed = Flag("AssetsAreFixed") ?? false,
            SkipInvalid = Flag("IconBlazorSkipInvalid") ?? false,
            IsApp = Flag("IsApp") ?? false,
            IsClient = Flag("IsClient") ?? false,
            IsServer = Flag("IsServer") ?? false,
            PackageId = Text("PackageId") ?? Text("Assembly")!,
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
            Folder = _folder,
            Sets = ReadSets(hasWebAssets),
            Keeps = _file.Keeps,
            InlineKeeps = _file.InlineKeeps,
            Classes = _file.Classes.ConvertAll(ReadClasses),
            Policy = new(Text("IconBlazorContentSecurityPolicy") ?? ""),
            NarrowedPrefixes =
            [
                .. (Text("IconBlazorNarrowPrefixes") ?? "").Split(
                    ';',
                    StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                ),
            ],
            Defaults = (
                Matching("IconBlazorDefaultSize", Length(), "Use a number of pixels or a CSS length, such as 20 or 1.25em."),
                Text("IconBlazorDefaultClass") ?? "",
                Matching("IconBlazorDefaultStrokeWidth", Decimal(), "Use a number, with a point for decimals.")
            ),
            Aliases = _file
                .Aliases.GroupBy(alias => IconName.Normalize(alias.Name))
                .ToDictionary(alias => alias.Key, alias => IconName.Normalize(alias.Last().For)),
            Scanned = _file.Scanned,
            ValueFiles = _file.ValueFiles,
            ClassFiles = _file.ClassFiles,
            Fonts = _file.Fonts,
            WebAssets = _file.WebAssets,
            Assemblies = _file.Assemblies,
            Libraries = _file.Libraries,
            LazyAssemblies = _file.LazyAssemblies,
            ServiceWorkers = _file.ServiceWorkers,
            NoWarn = Text("NoWarn")?.ToUpperInvariant().Split([';', ',', ' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries) ?? [],
        };
        if (request.Font.FindProblem() is { } problem)
        {
            _diagnostics.Add(problem.At(request.Project));
        }

        return request;
    }

    private List<IconSet> ReadSets(bool hasWebAssets)
    {
        var sets = _file.Sets.ConvertAll(set => ReadSet(set, hasWebAssets));
        return Directory.Exists(_folder) && !sets.Exists(set => set.Path == _folder) ? [new(_folder, null, new()), .. sets] : sets;
    }

    // A set inside the Icons folder only changes settings, so its icons keep the names that they would have.
    private string? ImpliedName(string path)
    {
        var space =
            Directory.Exists(path) ? path
            : SvgFile.Is(path) ? Path.GetDirectoryName(path)!
            : Path.ChangeExtension(path, null);
        return DiskPath.IsWithin(space, _folder) && space != _folder ? space[(_folder.Length + 1)..] : null;
    }

    private IconSet ReadSet(SetItem set, bool hasWebAssets)
    {
        var path = DiskPath.Of(set.Path);
        var mode = Choice<IconMode>("The Mode of an IconSet", set.Mode);
        var colors = Choice<ColorMode>("The Colors of an IconSet", set.Colors) ?? ColorMode.Auto;
        var license =
            set.LicenseFile.Length == 0
                ? ""
                : InputException.Guard(set.LicenseFile, _diagnostics, () => InputFile.ReadText(set.LicenseFile));
        var notice = $"{set.Credit}\n\n{license}".ReplaceLineEndings("\n").Trim();
        return new(
            path,
            set.Name.Length > 0 ? set.Name : ImpliedName(path),
            new(hasWebAssets ? mode : null, colors) { Notice = notice.Length > 0 ? notice : null }
        )
        {
            Names = set.Names.Length > 0 ? set.Names : null,
        };
    }

    // A prefix that is only forgotten would give an icon to every "table" and "link", so none must be asked for.
    private ClassesItem ReadClasses(ClassesItem item)
    {
        if (item.Prefix.Length == 0 || item.Prefix.Any(char.IsWhiteSpace))
        {
            _diagnostics.Add(Problems.BadClassPrefix(item.Set).At(Text("Project")!));
        }

        return item with
        {
            Set = IconName.Normalize(item.Set).Trim(':'),
            Prefix = item.Prefix == "none" ? "" : item.Prefix,
        };
    }

    private string ReadBaseUrl()
    {
        var url = Text("IconBlazorBaseUrl");
        if (
            url is not null
            && !(url.StartsWith('/') || (Uri.TryCreate(url, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https"))
        )
        {
            Refuse("IconBlazorBaseUrl", url, "Start it with https://, or with / for this site.");
        }

        return url is null ? "" : url.TrimEnd('/') + "/";
    }

    private string? Text(string key) => _file.Settings.GetValueOrDefault(key)?.Trim() is { Length: > 0 } text ? text : null;

    private string Matching(string key, Regex pattern, string advice)
    {
        if (Text(key) is { } text && !pattern.IsMatch(text))
        {
            Refuse(key, text, advice);
        }

        return Text(key) ?? "";
    }

    [GeneratedRegex(@"^([0-9]*\.?[0-9]+([a-z]*|%)|[a-z]+\([-\w %.,()+*/]+\))\z")]
    private static partial Regex Length();

    [GeneratedRegex(@"^[0-9]*\.?[0-9]+\z")]
    private static partial Regex Decimal();

    private bool? Flag(string key)
    {
        if (Text(key) is { } text && !bool.TryParse(text, out _))
        {
            Refuse(key, text, "Use true or false.");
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
            Refuse(key, text, isHex ? "Use a hexadecimal number, such as E000." : "Use a whole number.");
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

        Refuse(setting, text, $"Use one of: {string.Join(", ", Enum.GetNames<T>())}.");
        return null;
    }

    private void Refuse(string setting, string value, string advice) =>
        _diagnostics.Add(Problems.BadSetting(setting, value, advice).At(Text("Project")!));
}
