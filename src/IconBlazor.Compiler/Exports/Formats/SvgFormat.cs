using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class SvgFormat
{
    public static void Write(ExportJob job)
    {
        var paths = ExportNames.Paths(job);
        job.ForEach("Writing", (icon, _) => job.Write(paths[icon.Name] + ".svg", icon.ToDocument() + "\n"));
    }
}
