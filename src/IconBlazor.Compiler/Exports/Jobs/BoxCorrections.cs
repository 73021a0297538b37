using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Gives icons other boxes, for a font whose metrics do not fit its glyphs. Each is measured from the top left corner of the icon's own.</summary>
internal static class BoxCorrections
{
    private const string All = "*";

    public static List<IconSource> Apply(List<IconSource> icons, string? path, List<Diagnostic> diagnostics)
    {
        if (path is null || InputException.Guard(path, diagnostics, () => Read(path)) is not { } boxes)
        {
            return icons;
        }

        var names = icons.ConvertAll(icon => icon.Name);
        diagnostics.AddRange(
            boxes
                .Keys.Except(names)
                .Where(name => name != All)
                .Select(name => Problems.SelectsNothing(name, NearestName.Hint(name, names)).At(path))
        );
        return icons.ConvertAll(icon =>
            boxes.TryGetValue(icon.Name, out var box) || boxes.TryGetValue(All, out box)
                ? icon with
                {
                    Extract = () => Reframe(icon.ReadText(), box),
                }
                : icon
        );
    }

    private static Dictionary<string, Box> Read(string path) =>
        StoredJson.Parse(
            path,
            _ => Problems.BadBoxes(),
            root =>
                root.EnumerateObject()
                    .ToDictionary(
                        entry => entry.Name == All ? All : IconName.Normalize(entry.Name),
                        entry => Box.Parse(entry.Value.GetString()) is { Width: > 0, Height: > 0 } box ? box : throw new FormatException()
                    )
        );

    private static string Reframe(string svg, Box box)
    {
        var root = SvgReader.Read(svg);
        var own = Box.Parse(root["viewBox"]) ?? default;
        (root["viewBox"], root["width"], root["height"]) = ((box with { X = own.X + box.X, Y = own.Y + box.Y }).ToString(), null, null);
        return SvgWriter.WriteDocument(root);
    }
}
