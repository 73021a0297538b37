using System.IO.Compression;
using System.Text;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Tests.Markup.Reading;

public class SavedFileTests
{
    private static readonly string Expected = Sample.Clean(Sample.Svg()).ToDocument();

    public static TheoryData<string> Spellings =>
        [
            "\r\n\r\n<?xml version=\"1.0\"?>\r\n" + Sample.Svg(),
            "<!-- Generator --><?xml version=\"1.1\"?>" + Sample.Svg(),
            $"<svg viewbox='0 0 24 24' class='icon'><title>No&nbsp;entry &copy;</title>{Sample.Shapes}</svg>",
            $"<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd' [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY blue '#36c'>]><svg xmlns='&ns;' viewBox='0 0 24 24'>{Sample.Shapes.Replace("#36c", "&blue;")}</svg>",
            $"<s:svg xmlns:s='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>{Sample.Shapes.Replace("<", "<s:")}</s:svg>",
            Sample.Svg($"<defs><g id='all'>{Sample.Shapes}</g></defs><use xlink:href='#all'/>"),
            Sample.Svg($"<switch><foreignObject requiredExtensions='adobe'/><g>{Sample.Shapes}</g><circle r='9'/></switch>"),
            Sample.Svg($"<style><![CDATA[ circle {{ fill: #3366CC }} ]]></style>{Sample.Shapes.Replace("#36c", "red")}"),
            Sample.Svg(
                $"<metadata><r:RDF xmlns:r='rdf'/></metadata><i:view xmlns:i='editor'/><g i:label='Layer' xmlns:i='editor'>{Sample.Shapes}</g>"
            ),
            Sample.Svg(attributes: "width='24' height='24px'"),
            Sample.Svg(attributes: "width='18pt' height='6.35mm'"),
            Sample.Svg(attributes: "width='100%' height='100%' viewBox=' 0,0, 24 ,24'"),
            Sample.Svg(attributes: "width='2cm' viewBox='0 0 24 24'"),
        ];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void Each_spelling_gives_the_same_icon_and_no_warning(string svg)
    {
        var diagnostics = new List<Diagnostic>();

        Assert.Equal(Expected, Sample.Clean(svg, diagnostics).ToDocument());
        Assert.Empty(diagnostics);
    }

    [Theory]
    [InlineData("utf-8", true, "utf-8", "Café")]
    [InlineData("utf-8", false, "utf-16", "Café")]
    [InlineData("utf-16", true, "utf-8", "Café")]
    [InlineData("utf-16", false, "utf-16", "Café")]
    [InlineData("utf-16BE", true, "utf-16", "Café")]
    [InlineData("utf-32", true, "utf-32", "Café")]
    [InlineData("windows-1252", false, "utf-8", "Café €")]
    [InlineData("iso-8859-1", false, "iso-8859-1", "Café")]
    [InlineData("windows-1251", false, "windows-1251", "Кафе")]
    [InlineData("shift_jis", false, "Shift_JIS", "喫茶店")]
    public void Text_is_read_in_the_encoding_that_it_was_saved_in(string saved, bool hasMark, string declared, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(saved) ?? Encoding.GetEncoding(saved);
        byte[] bytes =
        [
            .. hasMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes($"<?xml version=\"1.0\" encoding=\"{declared}\"?>{Sample.Svg($"<text>{text}</text>")}"),
        ];

        Assert.Contains($">{text}<", Sample.Clean(TextDecoder.Decode(bytes)).ToDocument());
    }

    [Fact]
    public void A_gzipped_file_is_unzipped_up_to_the_limit()
    {
        using var folder = new TempFolder();

        Assert.Equal(Sample.Svg(), InputFile.ReadText(folder.Write("a.svgz", Zip(Sample.Svg()))));
        Assert.Contains(
            "8,000,000 bytes when unzipped",
            Sample.Refusal(() => InputFile.ReadText(folder.Write("b.svgz", Zip(new string(' ', 9_000_000))))).Message
        );
        Assert.Contains("8,000,000 bytes", Sample.Refusal(() => InputFile.ReadText(folder.Write("c.svg", new byte[8_000_001]))).Message);
        Assert.Contains(
            "damaged",
            Sample.Refusal(() => InputFile.ReadText(folder.Write("d.svgz", [0x1f, 0x8b, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]))).Message
        );
    }

    private static byte[] Zip(string text)
    {
        var output = new MemoryStream();
        using (var zip = new GZipStream(output, CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(text));
        }

        return output.ToArray();
    }
}
