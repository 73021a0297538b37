using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Gives icons the names that an export asks for: first from a file, and then without a prefix.</summary>
internal static partial class Renaming
{
    public static List<IconSource> Apply(List<IconSource> icons, ExportOptions options, List<Diagnostic> diagnostics)
    {
        List<IconSource> Rename(List<IconSource> before, string option, Func<IconSource, string, string?> rename)
        {
            var names = before.ConvertAll(icon => rename(icon, IconName.LocalNameOf(icon.Name)));
            diagnostics.AddRange(before.Count > 0 && names.TrueForAll(name => name is null) ? [Problems.RenamesNothing(option).At(options.Source)] : []);
            return [.. before.Zip(names, (icon, name) => name is null ? icon : icon with { Name = icon.Name[..(icon.Name.LastIndexOf(':') + 1)] + name })];
        }

        if (options.Names is { } path && InputException.Guard(path, diagnostics, () => Read(path)) is { } map)
        {
            icons = Rename(icons, "--names", (icon, local) => map.GetValueOrDefault($"{icon.CodePoint:x}") ?? map.GetValueOrDefault(local));
        }

        if (options.TrimPrefix is { } prefix)
        {
            var start = IconName.Normalize(prefix) + "-";
            icons = Rename(icons, "--trim-prefix", (_, local) => local.StartsWith(start, StringComparison.Ordinal) ? local[start.Length..] : null);
        }

        diagnostics.AddRange(icons.Where(icon => icon.Name.Split(':').Contains("")).Select(icon => Problems.UnusableName(icon.Name).At(icon.Path)));
        diagnostics.AddRange(icons.GroupBy(icon => icon.Name).Where(same => same.Count() > 1)
            .Select(same => Problems.SameName(same.Key, same.First().Path, same.Last().Path).At(same.Last().Path)));
        return [.. icons.DistinctBy(icon => icon.Name).OrderBy(icon => icon.Name, StringComparer.Ordinal)];
    }

    // By the old name, or by the code point in hexadecimal.
    private static Dictionary<string, string> Read(string path)
    {
        var text = InputFile.ReadText(path, Limits.CollectionBytes);
        try
        {
            var pairs = JsonStart().IsMatch(text) ? FromJson(text) : FromCss(text);
            return pairs.Count == 0
                ? throw new FormatException("It holds no name.")
                : pairs.DistinctBy(pair => pair.Old).ToDictionary(pair => pair.Old, pair => IconName.Normalize(pair.New));
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new InputException(Problems.BadNames(e.Message));
        }
    }

    private static List<(string Old, string New)> FromJson(string text)
    {
        if (IcoMoonReader.Recognizes(text) && IcoMoonReader.Read(text) is var selection)
        {
            return [.. selection.CodePoints.Select(icon => ($"{icon.Value:x}", icon.Key))];
        }

        // Font tools write a name with its code point, and people an old name with a new one.
        using var json = JsonDocument.Parse(text, StoredJson.Lenient);
        return
        [
            .. json.RootElement.EnumerateObject().Select(entry => entry.Value.ValueKind == JsonValueKind.Number
                ? (entry.Value.GetInt32().ToString("x", CultureInfo.InvariantCulture), entry.Name)
                : (IconName.Normalize(CodePointMark().Replace(entry.Name, "")), entry.Value.GetString() ?? "")),
        ];
    }

    // Of several selectors, fonts put the aliases first.
    private static List<(string Old, string New)> FromCss(string text) =>
        [.. Rule().Matches(text).Select(rule => (rule.Groups["code"].Value.ToLowerInvariant().TrimStart('0'), rule.Groups["name"].Value))];

    [GeneratedRegex(@"^(?>\s+|//.*|/\*[\s\S]*?\*/)*\{")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"^(0x|U\+)", RegexOptions.IgnoreCase)]
    private static partial Regex CodePointMark();

    [GeneratedRegex("""\.(?<name>[\w-]+)(::?before)?\s*\{[^{}]*?(content|--fa)\s*:\s*["']\\(?<code>[0-9a-fA-F]{2,6})""")]
    private static partial Regex Rule();
}
