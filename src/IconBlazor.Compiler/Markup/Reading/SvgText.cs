using System.Net;
using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Markup.Reading;

/// <summary>Repairs to a file's text before the XML parser sees it. None moves anything to another line.</summary>
internal static partial class SvgText
{
    public static string Prepare(string text)
    {
        var start = text.AsSpan().TrimStart();
        RefuseOtherFormats(start);
        RefuseCrowdedTags(start);

        // The text is decoded already, and a declaration is an error anywhere but at the very start.
        var declaration = text.IndexOf("<?xml ", StringComparison.Ordinal);
        if (declaration >= 0 && text.IndexOf("?>", declaration, StringComparison.Ordinal) is > 0 and var end)
        {
            text = text[..declaration] + new string('\n', text.AsSpan(declaration, end - declaration).Count('\n')) + text[(end + 2)..];
        }

        return text.Contains('&') && !text.Contains("<!ENTITY") ? Entity().Replace(text, ToNumericEntity) : text;
    }

    public static InputException NotSvg(string cause, int line = 1) => new(Problems.NotSvg(cause), line);

    /// <summary>One character that XML forbids would make browsers refuse a whole sprite.</summary>
    public static string WithoutControls(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff')
            ? text
            : string.Concat(text.EnumerateRunes().Where(rune => rune.Value is '\t' or '\n' or '\r' or (>= ' ' and not (0xfffe or 0xffff))));

    private static void RefuseOtherFormats(ReadOnlySpan<char> start)
    {
        if (start.IsEmpty)
        {
            throw new InputException(Problems.EmptyFile(), 1);
        }

        if (start.StartsWith("version https://git-lfs"))
        {
            throw new InputException(Problems.LfsPointer(), 1);
        }

        if (
            start.StartsWith("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw NotSvg("it is an HTML page, perhaps from a failed download");
        }

        if (start[0] != '<')
        {
            throw NotSvg(start[1..].StartsWith("PNG") ? "it is a PNG image" : "it does not start with a tag");
        }
    }

    // The XML parser takes quadratic time over one tag's attributes, before it lets them be counted.
    private static void RefuseCrowdedTags(ReadOnlySpan<char> text)
    {
        const int FarPastTheLimit = 20 * Limits.Attributes;
        while (text.Length > FarPastTheLimit)
        {
            var length = text[1..].IndexOf('<') is >= 0 and var next ? next + 1 : text.Length;
            if (length > FarPastTheLimit && text[..length].Count('=') > FarPastTheLimit)
            {
                throw Limits.Exceeded(Limits.Attributes, "attributes on one element", 1);
            }

            text = text[length..];
        }
    }

    private static string ToNumericEntity(Match entity) => WebUtility.HtmlDecode(entity.Value) is [var c] ? $"&#{(int)c};" : entity.Value;

    [GeneratedRegex("&(?!amp;|lt;|gt;|quot;|apos;)[A-Za-z][A-Za-z0-9]{1,8};")]
    private static partial Regex Entity();
}
