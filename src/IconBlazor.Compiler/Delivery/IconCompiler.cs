using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Delivery;

/// <summary>Takes source icons to their delivered form.</summary>
internal sealed class IconCompiler(IconMode mode, FontSettings font)
{
    public IconCache? Cache { get; init; }

    public Action? OnProgress { get; init; }

    /// <summary>In the order of the sources, without those that are refused.</summary>
    public List<CompiledIcon> Compile(IReadOnlyList<IconSource> sources, List<Diagnostic> diagnostics) =>
        Batch.Map(sources, diagnostics, CompileOne, OnProgress);

    private CompiledIcon CompileOne(IconSource source, List<Diagnostic> diagnostics)
    {
        if (Cache?.Find(source) is { } cached)
        {
            return cached;
        }

        var icon = DeliveryChooser.Choose(source.Name, SvgCleaner.Clean(source, diagnostics), source.Settings.Mode ?? mode, font);

        // An icon with warnings is compiled afresh, so that they are repeated.
        if (diagnostics.Count == 0)
        {
            Cache?.Add(source, icon);
        }

        return icon;
    }
}
