using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Geometry;
using IconBlazor.Compiler.Sources;
using SkiaSharp;

namespace IconBlazor.Compare;

/// <summary>How one icon came out. The pictures are PNG, and are kept only for an icon that is wrong.</summary>
internal sealed record Result(Subject Subject, Engine Engine, IconMode Mode, double Difference, byte[]? Expected, byte[]? Actual)
{
    public const double MaxDifference = 0.005;

    public bool IsRight => Difference <= MaxDifference;

    public IconDelivery Delivery => IconCatalog.Find(Subject.NameIn(Mode))!.Delivery;
}

internal static class Comparison
{
    public static async Task<List<Result>> RunAsync(
        List<Subject> subjects,
        List<Asset> assets,
        Engine[] engines,
        IconMode[] modes,
        string folder
    )
    {
        var (sheets, pages, results) = (Sheet.Lay(subjects), new Dictionary<string, (Sheet Sheet, IconMode? Mode)>(), new List<Result>());
        await using var server = await PageServer.StartAsync(subjects, assets, (name, head) =>
            pages[name].Sheet.ToHtml(pages[name].Mode, pages[name].Mode is null ? "" : head)
        );
        async Task<SKBitmap> ShootAsync(Engine engine, Sheet sheet, IconMode? mode)
        {
            // Pictures of the sources are kept from run to run.
            var name = mode is null
                ? "source-" + Hash.Short(string.Concat(sheet.Cells.Select(cell => $"{cell.Subject.Source.Key}{cell.Box}")), 10)
                : $"{mode}-{sheets.IndexOf(sheet)}";
            var picture = Path.Combine(folder, $"{engine}-{name}.png");
            pages[name] = (sheet, mode);
            if (mode is not null || !File.Exists(picture))
            {
                await Browsers.ShootAsync(engine, $"{server.Urls.First()}/pages/{name}", picture, Sheet.Width, Sheet.Height);
            }

            return SKBitmap.Decode(
                picture,
                new SKImageInfo(0, 0).WithSize(SKBitmap.DecodeBounds(picture).Size).WithColorType(SKColorType.Rgba8888)
            );
        }

        foreach (var engine in engines)
        {
            foreach (var sheet in sheets)
            {
                using var expected = await ShootAsync(engine, sheet, null);
                foreach (var mode in modes)
                {
                    using var actual = await ShootAsync(engine, sheet, mode);
                    results.AddRange(
                        sheet.Cells.Select(cell => Compare(cell.Subject, engine, mode, Cut(expected, cell.Box), Cut(actual, cell.Box)))
                    );
                }
            }
        }

        return results;
    }

    private static Result Compare(Subject subject, Engine engine, IconMode mode, Raster expected, Raster actual)
    {
        var result = new Result(
            subject,
            engine,
            mode,
            actual.DifferenceFrom(expected) * actual.Width * actual.Height / ((actual.Width - 2) * Sheet.IconHeight),
            null,
            null
        );
        return result.IsRight ? result : result with { Expected = ToPng(expected), Actual = ToPng(actual) };
    }

    // With one pixel of margin, so that anti-aliasing at the edge has a neighbour, and so that spills show.
    private static Raster Cut(SKBitmap page, SKRectI box)
    {
        box.Inflate(1, 1);
        var pixels = new byte[box.Width * box.Height * 4];
        for (var y = 0; y < box.Height; y++)
        {
            page.GetPixelSpan()
                .Slice(((box.Top + y) * page.RowBytes) + (box.Left * 4), box.Width * 4)
                .CopyTo(pixels.AsSpan(y * box.Width * 4));
        }

        return new(pixels, box.Width, box.Height);
    }

    private static byte[] ToPng(Raster raster)
    {
        using var image = SKImage.FromPixelCopy(raster.Info, raster.Pixels);
        return image.Encode().ToArray();
    }
}
