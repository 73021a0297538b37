using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Bundling;

/// <summary>An icon whose markup the assembly carries: for a page, and as a file of its own.</summary>
internal sealed record CarriedIcon(CompiledIcon Icon, string Document)
{
    public static List<CarriedIcon> Compile(IEnumerable<IconSource> sources, List<Diagnostic> diagnostics) =>
        Batch.Map([.. sources], diagnostics, (source, found) =>
        {
            var icon = SvgCleaner.Clean(source, found);
            return new CarriedIcon(DeliveryChooser.ForAnyReader(source.Name, icon), icon.ToDocument());
        });
}
