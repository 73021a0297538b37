using IconBlazor.Compiler.Exports.Formats;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports;

/// <summary>Settles what a command line leaves open: by the output folder's record if it has one, and otherwise with a note that says how.</summary>
internal sealed class ExportReading
{
    private readonly RecordedExport? _earlier;

    public ExportReading(ExportOptions options, List<RecordedExport> record)
    {
        _earlier = new ExportIdentity(options).FindEarlier(record);
        Meanings = _earlier?.Meanings ?? Meanings.Current;
        Meanings = Meanings with { ReadAs = options.ReadAs ?? Meanings.ReadAs };
        var hasImports =
            options is { Format: "ts", PerIcon: true } || ComponentFormat.Extensions.GetValueOrDefault(options.Format) is ".ts" or ".tsx";
        var hasExtension = !hasImports || ModuleResolution.NeedsExtension(options.Output, Meanings.Imports);
        Options = options with { ImportExtension = options.ImportExtension ?? (hasExtension ? ".js" : "") };

        var folder = options.Sources.FirstOrDefault(source => Directory.Exists(source) && ProjectOf(source) is not null);
        if (_earlier is null && options.ReadAs is null && folder is not null)
        {
            Notes.Add(
                $"'{folder}' is a project's folder, so the icons that the project uses are exported. "
                    + "To export every icon file in the folder, add --read-as folder."
            );
        }

        if (
            _earlier is null
            && hasImports
            && options is { ImportExtension: null, JavaScript: false }
            && !ModuleResolution.NeedsExtension(options.Output, ImportRule.Resolution)
        )
        {
            Notes.Add(
                hasExtension
                    ? "Imports end in .js, because tsconfig.json compiles these files to JavaScript. For no extension, add --import-extension none."
                    : "Imports have no extension, because tsconfig.json leaves them to a bundler. If Node runs them, add --import-extension js."
            );
        }
    }

    public ExportOptions Options { get; }

    public Meanings Meanings { get; }

    public List<string> Notes { get; } = [];

    /// <summary>The project whose icons a source stands for, if it does.</summary>
    public string? ProjectOf(string source) =>
        Meanings.ReadAs == SourceKind.Folder && Directory.Exists(source) ? null : Options.FindProject(source);

    public bool Takes(IconSource icon) =>
        !icon.IsFormerName
        || !Options.IsImport
        || Options.Only.Contains(icon.Name)
        || _earlier?.Names.Any(file => file.Contains(IconName.LocalNameOf(icon.Name))) == true;
}
