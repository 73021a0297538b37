using System.Text;
using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports.Jobs;

internal sealed record ExportIcon(IconSource Source, CleanIcon Drawing)
{
    public string Name => Source.Name;

    /// <summary>Gives the ids in this icon's markup a prefix that no other icon has.</summary>
    public string WithOwnIds(string markup) =>
        markup.Contains(CatalogFormat.IdPlaceholder) ? markup.Replace(CatalogFormat.IdPlaceholder, $"i{Hash.Short(Name, 6)}_") : markup;

    public string ToDocument() => WithOwnIds(Drawing.ToDocument());
}

/// <summary>What a format's writer works with.</summary>
internal sealed record ExportJob(
    ExportOptions Options,
    List<ExportIcon> Icons,
    OutputFolder Output,
    List<Diagnostic> Diagnostics,
    IProgressSink Progress
)
{
    public void Write(string path, string text, bool isOptional = false) => Output.Write(path, Encoding.UTF8.GetBytes(text), isOptional);

    /// <summary>Works through the icons on every core.</summary>
    public List<T> Map<T>(string activity, Func<ExportIcon, List<Diagnostic>, T> work)
        where T : class
    {
        var byName = Icons.ToDictionary(icon => icon.Name);
        var sources = Icons.ConvertAll(icon => icon.Source);
        return Batch.Map(
            sources,
            Diagnostics,
            (source, report) => work(byName[source.Name], report),
            Progress.Start(activity, Icons.Count)
        );
    }

    public void ForEach(string activity, Action<ExportIcon, List<Diagnostic>> work) => Map(activity, (icon, diagnostics) =>
        {
            work(icon, diagnostics);
            return icon;
        });
}
