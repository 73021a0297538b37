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

    public static IEnumerable<string[]> Parse(string text)
    {
        foreach (var line in text.Split('\n'))
        {
            if (line.Length == 0)
            {
                continue;
            }

            var fields = line.Split('\t');
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = fields[i].Replace('␉', '\t').Replace('␊', '\n').Replace('␍', '\r');
            }

            yield return fields;
        }
    }
}
