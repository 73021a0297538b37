using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports;

/// <summary>One searchable page that needs no other file.</summary>
internal static class PreviewPage
{
    /// <summary>Tells a page that may be replaced from a user's file.</summary>
    public const string Signature = "<meta name=\"generator\" content=\"iconblazor preview\">";

    /// <param name="title">The set's name.</param>
    /// <param name="icons">Icons compiled for inline delivery.</param>
    /// <param name="wordsOf">Gives the words that an icon is found by.</param>
    public static string Write(string title, List<CompiledIcon> icons, Func<string, string> wordsOf) =>
        Templates.Render(
            Templates.Load(null, "preview.liquid", [])!,
            new()
            {
                ["signature"] = Signature,
                ["title"] = title,
                ["icons"] = icons
                    .Select(
                        (icon, index) =>
                            new Dictionary<string, object>
                            {
                                ["name"] = icon.Name,
                                ["words"] = wordsOf(icon.Name),
                                ["viewBox"] = icon.ViewBox.ToString(),
                                ["isStroked"] = icon.OuterPaint.HasFlag(OuterPaint.Stroke),
                                ["body"] = icon.Markup.Replace(CatalogFormat.IdPlaceholder, $"i{index}_"),
                            }
                    )
                    .ToList(),
            }
        );
}
