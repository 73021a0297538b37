using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Markup.Paths;

namespace IconBlazor.Compiler.Cleaning.Safety;

/// <summary>Refuses a path with too many segments, also in a file that no later pass will parse.</summary>
internal static class CheckPaths
{
    public static void Run(Drawing drawing)
    {
        // Each segment takes at least one character, so only a long value needs counting.
        static bool IsLong(SvgElement element) =>
            element.Attributes.Exists(attribute => attribute.Value.Length > Limits.PathSegments)
            || (element.Name == "style" && Styling.TextOf(element).Length > Limits.PathSegments);

        foreach (var element in drawing.Root.All().Where(IsLong))
        {
            CountVertices(element);
        }
    }

    public static long CountVertices(SvgElement element) =>
        Styling
            .ValuesOf(element)
            .Sum(value =>
                (long)(
                    value.Name switch
                    {
                        "d" or "path" => PathParser.Parse(value.Value.Replace("path(", "").Trim('\'', '"', ')'), out _).Count,
                        "points" => PathParser.Parse("M" + value.Value, out _).Count,
                        _ => 0,
                    }
                )
            );
}
