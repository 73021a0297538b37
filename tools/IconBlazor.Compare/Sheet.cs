using System.Globalization;
using System.Text;
using IconBlazor.Compiler.Sources;
using SkiaSharp;

namespace IconBlazor.Compare;

/// <summary>One page of icons at fixed places.</summary>
internal sealed class Sheet
{
    public const int Width = 1920;
    public const int Height = 2240;
    public const int IconHeight = 60;

    private const int Gap = 4;

    public List<(Subject Subject, SKRectI Box)> Cells { get; } = [];

    public static List<Sheet> Lay(List<Subject> subjects)
    {
        List<Sheet> sheets = [];
        var (x, y) = (Width, Height);
        foreach (var subject in subjects)
        {
            var width = (int)Math.Min(Math.Ceiling(IconHeight * subject.AspectRatio), Width - (2 * Gap));
            (x, y) = x + width + Gap > Width ? (Gap, y + IconHeight + Gap) : (x, y);
            if (y + IconHeight + Gap > Height)
            {
                sheets.Add(new());
                y = Gap;
            }

            sheets[^1].Cells.Add((subject, SKRectI.Create(x, y, width, IconHeight)));
            x += width + Gap;
        }

        return sheets;
    }

    /// <summary>The page of the sources when <paramref name="mode"/> is null.</summary>
    public string ToHtml(IconMode? mode, string head)
    {
        var html = new StringBuilder(
            $"<!doctype html><meta charset=utf-8><base href=/>{head}<style>html{{background:#c8d2dc;color:#000;overflow:hidden}}div{{position:absolute;display:flex}}</style>"
        );
        foreach (var (subject, box) in Cells)
        {
            var content = mode is null
                ? $"<img height={IconHeight} src=\"sources/{Uri.EscapeDataString(subject.Source.Name)}\">"
                : IconCatalog.GetMarkup(subject.NameIn(mode.Value), $"{IconHeight}");
            html.Append(CultureInfo.InvariantCulture, $"<div style=\"left:{box.Left}px;top:{box.Top}px\">{content}</div>");
        }

        // Browsers take their picture when the page has loaded, which does not wait for fonts or sprites. This image does.
        return html.Append("<img src=settled width=0 height=0>").ToString();
    }
}
