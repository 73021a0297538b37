namespace IconBlazor.Shared;

/// <summary>
/// One record per line, with tabs between fields. The build task, the compiler and the catalog talk in this
/// form because it needs no serializer to load, trim or warm up.
/// </summary>
internal static class Records
{
    public static string Format(params string[] fields)
    {
        var escaped = new string[fields.Length];
        for (var i = 0; i < fields.Length; i++)
        {
            // Unicode's control pictures stand in for the separators.
            escaped[i] = fields[i].Replace('\t', '␉').Replace('\n', '␊').Replace('\r', '␍');
        }

        return string.Join("\t", escaped) + "\n";
    }

    public static IEnumerable<RecordLine> Parse(string text)
    {
        foreach (var line in text.Split('\n'))
        {
            if (line.TrimEnd('\r') is { Length: > 0 } content)
            {
                yield return new(content.Split('\t'));
            }
        }
    }
}

/// <summary>One line, whose fields are read once and in order, into a type that names them.</summary>
internal sealed class RecordLine(string[] fields)
{
    private int _next = 1;

    public string Kind => fields[0];

    public RecordLine Skip()
    {
        _next++;
        return this;
    }

    /// <summary>Empty past the end, so that a later release can add a field.</summary>
    public string Next() => _next < fields.Length ? fields[_next++].Replace('␉', '\t').Replace('␊', '\n').Replace('␍', '\r') : "";
}
