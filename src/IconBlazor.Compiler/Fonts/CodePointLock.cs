using System.Globalization;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Fonts;

/// <summary>The committed file that pins code points. It only grows, so a removed icon's code point is never reused.</summary>
internal static class CodePointLock
{
    private const int Format = 1;

    public static Dictionary<string, int> Read(string path) =>
        !File.Exists(path) ? [] : StoredJson.Read(path, Format, "code point lock file", root =>
            {
                var (pinned, owners) = (new Dictionary<string, int>(), new Dictionary<(string, int), string>());
                foreach (var entry in root.GetProperty("codePoints").EnumerateObject())
                {
                    var name = IconName.Normalize(entry.Name);
                    var isNumber = int.TryParse(
                        entry.Value.GetString(),
                        NumberStyles.AllowHexSpecifier,
                        CultureInfo.InvariantCulture,
                        out var codePoint
                    );
                    if (!isNumber || !CodePoints.IsForIcons(codePoint))
                    {
                        throw new InputException(Problems.BadCodePoint(Excerpt.Of(name)));
                    }

                    if (!pinned.TryAdd(name, codePoint))
                    {
                        throw new InputException(Problems.PinnedTwice(Excerpt.Of(name)));
                    }

                    if (!owners.TryAdd((IconName.NamespaceOf(name), codePoint), name))
                    {
                        var other = owners[(IconName.NamespaceOf(name), codePoint)];
                        throw new InputException(Problems.SharedCodePoint(Excerpt.Of(name), Excerpt.Of(other), codePoint));
                    }
                }

                return pinned;
            });

    public static byte[] Write(Dictionary<string, int> codePoints) =>
        StoredJson.Write(Format, json =>
            json.WriteMap(
                "codePoints",
                codePoints.ToDictionary(entry => entry.Key, entry => entry.Value.ToString("X", CultureInfo.InvariantCulture))
            )
        );
}
