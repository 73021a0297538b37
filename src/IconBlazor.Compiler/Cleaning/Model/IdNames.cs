using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>Numbers a file's ids and other names behind one prefix. Whoever puts the icon in a page or a sprite replaces that.</summary>
internal sealed partial class IdNames
{
    private readonly Dictionary<string, string> _names = [];

    public int Count => _names.Count;

    public string For(string name) =>
        _names.TryGetValue(name, out var number) ? number : _names[name] = CatalogFormat.IdPlaceholder + _names.Count;

    public string? Find(string name) => _names.GetValueOrDefault(name);

    /// <summary>Renames the ids in a <c>begin</c> or an <c>end</c>.</summary>
    public static string InTimes(string times, Func<string, string> rename) =>
        TimeBase().Replace(times, match => rename(match.Groups[1].Value.Replace("\\", "")) + ".");

    // Finds the id in an animation time such as "spin.end-1s". A plain time such as "1.5s" has none.
    [GeneratedRegex(@"(?<=^|;)\s*(?![-+]?[\d.]+(?:[a-z]{0,3}\s*(?:;|$)|:))([^;]+?)(?<!\\)\.(?=[A-Za-z])")]
    private static partial Regex TimeBase();
}
