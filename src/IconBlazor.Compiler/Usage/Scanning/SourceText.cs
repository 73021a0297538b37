using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>A user's file, in which a lexer blanks out the comments.</summary>
internal sealed partial class SourceText(string path, string text)
{
    private readonly char[] _characters = text.ToCharArray();
    private List<int>? _lineStarts;
    private readonly Place? _onlyPlace;
    private ILookup<string, string>? _assigned;

    /// <summary>For a text that has no lines of its own, such as a string in an assembly.</summary>
    public SourceText(string text, Place place)
        : this(place.Path, text) => _onlyPlace = place;

    public string Path => path;

    public bool IsView => path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    public int Length => _characters.Length;

    public ReadOnlySpan<char> Span => _characters;

    /// <summary>The strings that are assigned to each variable.</summary>
    public ILookup<string, string> AssignedStrings =>
        _assigned ??= Assignment()
            .Matches(new string(_characters))
            .ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);

    /// <summary>Zero outside the text.</summary>
    public char this[int index] => (uint)index < _characters.Length ? _characters[index] : '\0';

    public static SourceText Read(string path) => new(path, InputFile.ReadText(path, Limits.CollectionBytes));

    public bool Has(int index, string expected) => index <= Length && Span[index..].StartsWith(expected);

    /// <summary>Where <paramref name="sought"/> next starts, or the end of the text.</summary>
    public int Find(int from, string sought) =>
        from < Length && Span[from..].IndexOf(sought) is >= 0 and var offset ? from + offset : Length;

    public string Slice(int start, int end) => new(Span[Math.Min(start, Length)..Math.Min(Math.Max(start, end), Length)]);

    public int SkipWhile(int index, Func<char, bool> predicate)
    {
        while (index < Length && predicate(_characters[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Blanks a comment and returns its end. One that never ends is left alone, so that it cannot hide a name.</summary>
    public int BlankComment(int start, string opening, string closing)
    {
        var end = Find(start + opening.Length, closing);
        if (end == Length && closing != "\n")
        {
            return start + opening.Length;
        }

        end = Math.Min(end + (closing == "\n" ? 0 : closing.Length), Length);
        Blank(start, end - start);
        return end;
    }

    public void Blank(int start, int length) => _characters.AsSpan(start, length).Fill(' ');

    public Place PlaceOf(int index)
    {
        if (_onlyPlace is not null)
        {
            return _onlyPlace;
        }

        if (_lineStarts is null)
        {
            _lineStarts = [0];
            for (var i = text.IndexOf('\n'); i >= 0; i = text.IndexOf('\n', i + 1))
            {
                _lineStarts.Add(i + 1);
            }
        }

        var line = _lineStarts.BinarySearch(index) is var found and >= 0 ? found : ~_lineStarts.BinarySearch(index) - 1;
        return new(path, line + 1, index - _lineStarts[line] + 1);
    }

    [System.Text.RegularExpressions.GeneratedRegex(@"\b(\w+)\s*=>?\s*""([^""\n]+)""\s*;")]
    private static partial System.Text.RegularExpressions.Regex Assignment();
}
