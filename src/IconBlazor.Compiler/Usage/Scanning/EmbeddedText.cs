using System.Text;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads a file that an assembly embeds, such as JSON, SQL or CSV seed data.</summary>
internal static class EmbeddedText
{
    // Drawings, scripts and style sheets are full of words that are no names.
    private static readonly string[] WithoutWords = [".svg", ".js", ".css", ".map"];

    public static void Read(string name, byte[] content, Place place, IReadOnlyList<string> classPrefixes, CodeUsage usage)
    {
        var isUtf16 = content is [0xff, 0xfe, ..] or [0xfe, 0xff, ..];
        if (content.Length > Limits.CollectionBytes || (!isUtf16 && content.AsSpan().Contains((byte)0)))
        {
            return;
        }

        using var reader = new StreamReader(new MemoryStream(content), Encoding.UTF8);
        var text = reader.ReadToEnd();
        var source = new SourceText(text, place);
        TokenFinder.FindStyles(source, classPrefixes, usage);
        if (!WithoutWords.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
        {
            LiteralFinder.Find(source, usage);
            ValueFinder.Find(source, usage);
            StringRules.ReadFields(text.Replace('<', '\n').Replace('>', '\n'), place, usage);
        }
    }
}
