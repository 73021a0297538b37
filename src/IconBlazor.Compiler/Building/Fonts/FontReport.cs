using System.Globalization;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Building.Fonts;

/// <summary>What became of one font, for the <c>list</c> and <c>check</c> commands.</summary>
/// <param name="Url">The whole font.</param>
/// <param name="Bytes">The size of the file that browsers fetch first.</param>
/// <param name="Drawn">The classes and ligatures that draw. A class always does, if need be from the whole font.</param>
/// <param name="Dropped">The ligatures that do not.</param>
/// <param name="Reasons">Each name in the cut font, with the file that names it.</param>
internal sealed record FontReport(string Url, long Bytes, string[] Drawn, string[] Dropped, IDictionary<string, string> Reasons)
{
    private const string FileName = "fonts.report";

    /// <returns>The file.</returns>
    public static string Write(BuildRequest request, IEnumerable<FontReport> fonts)
    {
        OutputFile.Write(
            request.PathOf(FileName),
            string.Concat(
                fonts.Select(font =>
                    Records.Format(
                        font.Url,
                        font.Bytes.ToString(CultureInfo.InvariantCulture),
                        string.Join('\v', font.Drawn),
                        string.Join('\v', font.Dropped),
                        string.Join('\v', font.Reasons.Keys),
                        string.Join('\v', font.Reasons.Values)
                    )
                )
            )
        );
        return request.PathOf(FileName);
    }

    public static List<FontReport> Read(BuildRequest request)
    {
        static string[] Next(RecordLine line) => line.Next().Split('\v', StringSplitOptions.RemoveEmptyEntries);
        var text = File.Exists(request.PathOf(FileName)) ? File.ReadAllText(request.PathOf(FileName)) : "";
        return
        [
            .. Records
                .Parse(text)
                .Select(line => new FontReport(
                    line.Kind,
                    long.Parse(line.Next(), CultureInfo.InvariantCulture),
                    Next(line),
                    Next(line),
                    Next(line).Zip(Next(line)).ToDictionary()
                )),
        ];
    }
}
