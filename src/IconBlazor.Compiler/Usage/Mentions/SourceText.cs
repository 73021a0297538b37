using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Usage.Mentions;

/// <summary>A user's text, with spaces in place of what looks like a comment. A wrong guess there cannot drop an icon from a pruned build.</summary>
internal sealed partial class SourceText(string path, string written, bool hasComments = true)
{
    private readonly Place? _onlyPlace;
    private List<int>? _lineStarts;
    private ILookup<string, string>? _assigned;

    /// <summary>For a text that has no lines of its own, such as a string in an assembly.</summary>
    public SourceText(string text, Place place)
        : this(place.Path, text, hasComments: false) => _onlyPlace = place;

    public string Path => path;

    /// <summary>The text with its comments.</summary>
    public string Written => written;

    public string Text { get; } =
        (hasComments ? System.IO.Path.GetExtension(path).ToLowerInvariant() : "") switch
        {
            ".cs" => Blank(CodeComment(), written),
            ".razor" or ".cshtml" => Blank(CodeComment(), Blank(MarkupComment(), written)),
            ".html" => Blank(MarkupComment(), written),
            ".css" or ".scss" or ".less" => Blank(StyleComment(), written),
            _ => written,
        };

    public int Length => Text.Length;

    /// <summary>The strings that are assigned to each variable.</summary>
    public ILookup<string, string> AssignedStrings =>
        _assigned ??= Assignment().Matches(Text).ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);

    /// <summary>Zero outside the text.</summary>
    public char this[int index] => (uint)index < Length ? Text[index] : '\0';

    public static SourceText Read(string path) => new(path, InputFile.ReadText(path, Limits.CollectionBytes));

    public bool HasExtension(string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>An expression, and after it the strings that this file assigns to it if it is a variable.</summary>
    public string WithAssignments(string expression) =>
        expression + string.Concat(AssignedStrings[expression.Trim('@', '(', ')', ' ')].Select(text => $", \"{text}\""));

    public string Slice(int start, int end) => Text[Math.Clamp(start, 0, Length)..Math.Clamp(Math.Max(start, end), 0, Length)];

    public int SkipWhile(int index, Func<char, bool> predicate)
    {
        while (index < Length && predicate(Text[index]))
        {
            index++;
        }

        return index;
    }

    public Place PlaceOf(int index)
    {
        if (_onlyPlace is not null)
        {
            return _onlyPlace;
        }

        if (_lineStarts is null)
        {
            _lineStarts = [0];
            for (var i = written.IndexOf('\n'); i >= 0; i = written.IndexOf('\n', i + 1))
            {
                _lineStarts.Add(i + 1);
            }
        }

        var line = _lineStarts.BinarySearch(index) is var found and >= 0 ? found : ~_lineStarts.BinarySearch(index) - 1;
        return new(path, line + 1, index - _lineStarts[line] + 1);
    }

    // A comment that never ends is matched, so that the text is searched only once. It is not blanked, so that it hides nothing.
    private static string Blank(Regex comment, string text) =>
        comment.Replace(text, match => match.Groups["open"].Success ? match.Value : new(' ', match.Length));

    [GeneratedRegex(@"@\*[\s\S]*?(\*@|(?<open>\z))|<!--[\s\S]*?(-->|(?<open>\z))")]
    private static partial Regex MarkupComment();

    // In markup and in strings, // is mostly part of a URL. So it counts only where a statement could start.
    [GeneratedRegex(@"/(?<=(^|[;{]|[}),][ \t])[ \t]*/)(/.*|\*[\s\S]*?(\*/|(?<open>\z)))", RegexOptions.Multiline)]
    private static partial Regex CodeComment();

    [GeneratedRegex(@"/\*[\s\S]*?(\*/|(?<open>\z))")]
    private static partial Regex StyleComment();

    [GeneratedRegex(@"\b(\w+)\s*=>?\s*""([^""\n]+)""\s*;")]
    private static partial Regex Assignment();
}
