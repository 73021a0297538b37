using System.Globalization;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Fonts;

/// <summary>The committed file that pins code points. It only grows, so a removed icon's code point is never reused.</summary>
internal static class CodePointLock
{
    private const int Format = 1;

    public static Dictionary<string, int> Read(string path) => !File.Exists(path) ? [] : StoredJson.Read(path, Format, "code point lock file", root =>
    {
        var (pinned, owners) = (new Dictionary<string, int>(), new Dictionary<(string, int), string>());
        foreach (var entry in root.GetProperty("codePoints").EnumerateObject())
        {
            var name = IconName.Normalize(entry.Name);
            if (!int.TryParse(entry.Value.GetString(), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var codePoint) || !CodePoints.IsForIcons(codePoint))
            {
                throw Invalid($"'{Excerpt.Of(name)}' has no private-use code point. Give it one in hexadecimal, such as \"E000\", or remove its line.");
            }

            if (!pinned.TryAdd(name, codePoint))
            {
                throw Invalid($"'{Excerpt.Of(name)}' is listed twice. Remove one of its lines.");
            }

            if (!owners.TryAdd((IconName.NamespaceOf(name), codePoint), name))
            {
                throw Invalid($"'{Excerpt.Of(name)}' and '{Excerpt.Of(owners[(IconName.NamespaceOf(name), codePoint)])}' share {codePoint:X}, as after a merge. Remove the line of the newer icon.");
            }
        }

        return pinned;
    });

    public static byte[] Write(Dictionary<string, int> codePoints) => StoredJson.Write(Format, json =>
        json.WriteMap("codePoints", codePoints.ToDictionary(entry => entry.Key, entry => entry.Value.ToString("X", CultureInfo.InvariantCulture))));

    private static InputException Invalid(string message) => new(DiagnosticCode.InvalidStoredFile, message);
}
