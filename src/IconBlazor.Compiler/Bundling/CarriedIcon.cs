using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Bundling;

/// <summary>An icon whose markup the assembly carries: for a page, and as a file of its own.</summary>
internal sealed record CarriedIcon(CompiledIcon Icon, string Document)
{
    public static IEnumerable<CarriedIcon> Compile(IEnumerable<IconSource> sources, FontSettings font, List<Diagnostic> diagnostics)
    {
        var byName = sources.ToDictionary(source => source.Name, source => source.InDefaultMode());
        var icons = new IconCompiler(IconMode.Inline, font).Compile([.. byName.Values], diagnostics);
        return icons.Select(icon => new CarriedIcon(icon, SvgCleaner.Clean(byName[icon.Name], []).ToDocument()));
    }
}
