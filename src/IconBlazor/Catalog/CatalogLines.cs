using IconBlazor.Shared;

namespace IconBlazor.Catalog;

/// <summary>One assembly's catalog as text. An app that keeps thousands of icons draws few, so a line is found by searching, and parsed only then.</summary>
internal sealed class CatalogLines(Registration registration)
{
    // After this many searches, one pass over all lines costs less than further searches would.
    private const int MostSearches = 50;

    private readonly string _text = registration.Catalog() + registration.Changes();
    private volatile Dictionary<string, List<int>>? _index;
    private volatile List<int>? _files;
    private int _searches;

    public string Assembly => registration.Assembly;

    /// <summary>The first field of every record.</summary>
    public IEnumerable<string> Subjects => Index.Keys;

    private Dictionary<string, List<int>> Index => _index ??= CreateIndex();

    public RecordLine At(int start)
    {
        var end = _text.IndexOf('\n', start);
        return new(_text[start..(end < 0 ? _text.Length : end)].TrimEnd('\r').Split('\t'));
    }

    /// <summary>Where each record of a kind starts.</summary>
    public IEnumerable<int> OfKind(string kind)
    {
        if (_text.StartsWith(kind, StringComparison.Ordinal) && EndsField(kind.Length))
        {
            yield return 0;
        }
        for (var at = 0; (at = _text.IndexOf("\n" + kind, at, StringComparison.Ordinal) + 1) > 0; )
        {
            if (EndsField(at + kind.Length))
            {
                yield return at;
            }
        }
    }

    /// <summary>The file that holds the icon of a record.</summary>
    public string? FileOf(int start)
    {
        var files = _files ??= [.. OfKind(CatalogFormat.File)];
        return ~files.BinarySearch(start) is > 0 and var next ? At(files[next - 1]).Next() : null;
    }

    /// <summary>Where each record starts whose first field is the name.</summary>
    public List<int> About(string name)
    {
        if (_index is not null || Interlocked.Increment(ref _searches) > MostSearches)
        {
            return Index.GetValueOrDefault(name) ?? [];
        }

        List<int> starts = [];
        for (var at = 0; (at = _text.IndexOf("\t" + name, at, StringComparison.Ordinal) + 1) > 0; )
        {
            var start = _text.LastIndexOf('\n', at - 1) + 1;
            if (EndsField(at + name.Length) && _text.IndexOf('\t', start) == at - 1 && !name.AsSpan().ContainsAny('\t', '\n'))
            {
                starts.Add(start);
            }
        }

        return starts;
    }

    private bool EndsField(int at) => at == _text.Length || _text[at] is '\t' or '\n' or '\r';

    private Dictionary<string, List<int>> CreateIndex()
    {
        var index = new Dictionary<string, List<int>>();
        for (int start = 0, length; start < _text.Length; start += length + 1)
        {
            length = _text.IndexOf('\n', start) is >= 0 and var end ? end - start : _text.Length - start;
            var fields = _text.AsSpan(start, length).TrimEnd('\r');
            fields = fields[(fields.IndexOf('\t') + 1)..];
            var subject = (fields.IndexOf('\t') is >= 0 and var tab ? fields[..tab] : fields).ToString();
            (index.TryGetValue(subject, out var starts) ? starts : index[subject] = []).Add(start);
        }

        return index;
    }
}
