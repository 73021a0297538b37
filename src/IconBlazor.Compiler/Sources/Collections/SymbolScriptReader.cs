using System.Globalization;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Markup.Reading;

namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>The script from iconfont.cn, which holds a sprite sheet in a string. The script is never run.</summary>
internal static partial class SymbolScriptReader
{
    public static IconCollection? TryRead(string script)
    {
        var symbol = script.IndexOf("<symbol", StringComparison.Ordinal);
        var start = symbol < 0 ? -1 : script.LastIndexOf("<svg", symbol, StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        var end = Math.Max(
            script.LastIndexOf("</symbol>", StringComparison.Ordinal),
            script.LastIndexOf(@"<\/symbol>", StringComparison.Ordinal)
        );
        if (end < symbol || script.IndexOf("svg>", end, StringComparison.Ordinal) is not (>= 0 and var close))
        {
            throw new InputException(Problems.ScriptIsCutShort());
        }

        // Older scripts join one string for each line.
        var markup = Escape().Replace(Joint().Replace(script[start..(close + "svg>".Length)], ""), Unescape);
        return SpriteSheetReader.TryRead(SvgReader.Read(markup, Limits.CollectionElements))
            ?? throw new InputException(Problems.ScriptHasNoIds());
    }

    private static string Unescape(Match escape) =>
        escape.Value switch
        {
            [_, 'n' or 'r' or 't' or '\n'] => " ",
            [_, var character] => character.ToString(),
            var code => ((char)int.Parse(code.AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)).ToString(),
        };

    [GeneratedRegex("""(?<!\\)(['"])\s*\+\s*\1""")]
    private static partial Regex Joint();

    [GeneratedRegex(@"\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
