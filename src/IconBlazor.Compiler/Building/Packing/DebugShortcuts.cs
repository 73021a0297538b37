using System.Text;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Delivery;

namespace IconBlazor.Compiler.Building.Packing;

/// <summary>The SDK spends about 2 ms on each asset in every build. Where a large set would make hundreds, a Debug build makes do with fewer.</summary>
internal static class DebugShortcuts
{
    private const int ManyFiles = 50;

    public static bool HasManyNamespaces(List<CompiledIcon> icons) =>
        icons.Select(icon => IconName.NamespaceOf(icon.Name)).Distinct().Skip(ManyFiles).Any();

    /// <summary>Moves into the sprites the images that production will drop. Those that it keeps are delivered as they will be there.</summary>
    public static List<CompiledIcon> EmbedUnnamedImages(List<CompiledIcon> icons, ProjectPlan plan)
    {
        bool IsUnnamedImage(CompiledIcon icon) => icon.Kind == DeliveryKind.Image && !plan.IsNamed(icon.Name);
        static CompiledIcon Embed(CompiledIcon icon)
        {
            var symbol = SymbolMarkup.ForImage(icon.ViewBox, DataImage.FromSvg(icon.Utf8.Span));
            return icon with { Kind = DeliveryKind.Sprite, Utf8 = Encoding.UTF8.GetBytes(symbol) };
        }

        return icons.Count(IsUnnamedImage) <= ManyFiles ? icons : icons.ConvertAll(icon => IsUnnamedImage(icon) ? Embed(icon) : icon);
    }
}
