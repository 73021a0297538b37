using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Libraries;

namespace IconBlazor.Compiler.Building;

/// <summary>Makes the library file for a package, which holds the icons themselves in place of their paths.</summary>
internal static class LibraryPacker
{
    public static void Run(BuildRequest request, BuildResult result)
    {
        var library = InputException.Guard(request.LibraryFile!, result.Diagnostics, () => LibraryFile.Read(request.LibraryFile!));
        var sources = new SourceFinder(_ => true, result.Diagnostics).Find(request.Sets);
        var tags = new SetTags();
        var icons = Batch.Map(sources, result.Diagnostics, (source, diagnostics) =>
        {
            var svg = SvgCleaner.Clean(source with { Settings = new(Colors: ColorMode.Keep) }, diagnostics).ToDocument();
            return source with { Extract = () => svg, Tags = tags.Of(source) };
        });
        result.Relax(request);
        if (library is not null && !result.Failed)
        {
            result.Files.Add(request.PathOf(Path.GetFileName(request.LibraryFile!)));
            OutputFile.Write(result.Files[0], LibraryFile.Write(library with { Sets = [], Fonts = [], Icons = icons }));
        }
    }
}
