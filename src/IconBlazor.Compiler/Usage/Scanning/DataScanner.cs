using System.Net;
using System.Resources;
using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads text that is not code: settings, resources, and seed data such as JSON, SQL or CSV.</summary>
internal sealed partial class DataScanner(CodeUsage usage, StyleFinder styles, Lazy<WordSieve> sieve)
{
    // Drawings, scripts and style sheets are full of words that are no names.
    private static readonly string[] WithoutWords = [".svg", ".js", ".css", ".map"];

    // So many bytes are read word for word. All further text goes through the sieve, which bounds the memory that a scan takes.
    private long _allowance = 500_000;

    /// <summary>Null if the content is binary.</summary>
    public SourceText? Open(Stream content, Place place)
    {
        var start = new byte[Math.Min(content.Length, 4096)];
        content.ReadExactly(start);
        content.Position = 0;
        if (start is not ([0xff, 0xfe, ..] or [0xfe, 0xff, ..]) && start.Contains((byte)0))
        {
            return null;
        }

        using var reader = new StreamReader(content, leaveOpen: true);
        return new(Fits(content.Length) ? reader.ReadToEnd() : sieve.Value.Reduce(reader), place);
    }

    /// <summary>Whether a text of this length may be read word for word.</summary>
    public bool Fits(long length)
    {
        var fits = length <= _allowance;
        _allowance -= fits ? length : 0;
        return fits;
    }

    public void ReadEmbedded(string name, Stream content, Place place)
    {
        if (name.EndsWith(".resources", StringComparison.Ordinal))
        {
            ReadResourceTable(content, place);
        }
        else if (Open(content, place) is { } source)
        {
            styles.Find(source);
            if (!WithoutWords.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
            {
                ReadWords(source);
            }
        }
    }

    public void ReadWords(SourceText source)
    {
        StringRules.ReadQuoted(source, usage.Names);
        ReadValues(source);
        foreach (Match line in Line().Matches(source.Text))
        {
            StringRules.ReadFields(line.Value, source.PlaceOf(line.Index), usage.Names);
        }
    }

    /// <summary>For a file that the user has asked to be searched, where any word may be a name.</summary>
    public void ReadBareWords(SourceText source)
    {
        for (int start = 0, end; start < source.Length; start = end + 1)
        {
            end = source.SkipWhile(start, c => c != ' ' && StringRules.IsNameCharacter(c));
            if (end > start && source[end - 1] != ':')
            {
                usage.Names.Literals.Add(new(IconName.Normalize(source.Slice(start, end)), source.PlaceOf(start)));
            }
        }
    }

    /// <summary>Reads the values of settings and resources. Their keys name nothing.</summary>
    public void ReadValues(SourceText source)
    {
        var isXml = source.Text.AsSpan().TrimStart() is ['<', ..];
        foreach (var value in (isXml ? XmlValue() : JsonValue()).Matches(source.Text).Select(match => match.Groups["value"]))
        {
            var text = isXml ? WebUtility.HtmlDecode(value.Value) : StringRules.Unescape(value.Value);
            StringRules.Read(text.Trim(), source.PlaceOf(value.Index), usage.Names);
        }
    }

    /// <summary>Reads a string of a resource or an assembly. A long one is a file in all but name.</summary>
    public void ReadString(string text, Place place, bool isContinued = false)
    {
        var source = new SourceText(text.Length < 10_000 || Fits(text.Length) ? text : sieve.Value.Reduce(new StringReader(text)), place);
        styles.FindInString(source.Text, place);
        StringRules.Read(source.Text, place, usage.Names, isContinued);
    }

    // Only the raw data of each entry is read, so that nothing is deserialised.
    private void ReadResourceTable(Stream content, Place place)
    {
        Limits.Check(content.Length, Limits.CollectionBytes, "bytes");
        var table = new byte[content.Length];
        content.ReadExactly(table);

        // A table with images asks for another reader, but has the same layout. A header of a later version is skipped unread.
        table[4] = 2;
        using var reader = new ResourceReader(new MemoryStream(table));
        for (var entries = reader.GetEnumerator(); entries.MoveNext(); )
        {
            reader.GetResourceData((string)entries.Key, out var type, out var data);
            if (type == "ResourceTypeCode.String")
            {
                using var value = new BinaryReader(new MemoryStream(data), Encoding.UTF8);
                ReadString(value.ReadString(), place);
            }
            else if (type is "ResourceTypeCode.ByteArray" or "ResourceTypeCode.Stream")
            {
                ReadEmbedded("", new MemoryStream(data, sizeof(int), data.Length - sizeof(int)), place);
            }
        }
    }

    [GeneratedRegex(@"[^\n<>]+")]
    private static partial Regex Line();

    [GeneratedRegex(@"<!--[\s\S]*?(-->|\z)|<value>(<!\[CDATA\[)?(?<value>[\s\S]*?)(\]\]>)?(</value>|\z)")]
    private static partial Regex XmlValue();

    [GeneratedRegex(
        """//.*|/\*[\s\S]*?(\*/|\z)|"(\\.|[^"\\\n])*"\s*:|"(?<value>(\\.|[^"\\\n])*)" """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex JsonValue();
}
