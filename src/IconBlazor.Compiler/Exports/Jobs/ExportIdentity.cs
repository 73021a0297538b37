using System.Globalization;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Tells how an export that is about to run relates to those in its folder's record.</summary>
internal sealed class ExportIdentity(ExportOptions options)
{
    private readonly string _root = DiskPath.Of(options.Output);

    public IReadOnlyList<string> Sources { get; } =
        options.Address is { } address
            ? [address]
            :
            [
                .. options
                    .Sources.Select(source => Path.GetRelativePath(DiskPath.Of(options.Output), DiskPath.Of(source)).Replace('\\', '/'))
                    .Distinct()
                    .Order(StringComparer.Ordinal),
            ];

    /// <summary>The options by which two exports of one source can write different files to one folder.</summary>
    public string Options { get; } =
        string.Join(
            ' ',
            new (string Name, object? Value, string Default)[]
            {
                ("name", options.SetName, "icons"),
                ("only", string.Join(',', options.Only.Order(StringComparer.Ordinal)), "*"),
                ("prefix", options.Prefix, ""),
                ("suffix", options.Suffix, ""),
                ("trim-prefix", options.TrimPrefix, ""),
                ("names", Path.GetFileName(options.Names), ""),
                ("size", Join(options.Sizes), "24"),
                ("density", Join(options.Densities), "1"),
                ("color", string.Join(',', options.Variants.Select(variant => variant.Label)), ""),
                ("inline", options is { Single: true, Format: "sprite" }, "False"),
            }
                .Where(option => $"{option.Value}" != option.Default)
                .Select(option => $"--{option.Name}={option.Value}")
        );

    /// <summary>Whether it is this export, perhaps before it was given more sources.</summary>
    public bool Is(RecordedExport export) =>
        export.Format == options.Format && export.Options == Options && export.Sources.All(Sources.Contains);

    /// <summary>Whether it has this format and one of these sources, whatever its options.</summary>
    public bool SharesSource(RecordedExport export) =>
        export.Format == options.Format && (export.HasOnlyName ? SharesSourceName(export) : export.Sources.Any(Sources.Contains));

    public bool SharesSourceName(RecordedExport export) =>
        export.Sources.Any(source =>
            options.Sources.Any(own => Path.GetFileName(DiskPath.Of(own)) == Path.GetFileName(export.HasOnlyName ? source : PathOf(source)))
        );

    /// <summary>Whether it has this format, and its sources are no longer where they were.</summary>
    public bool HasLostSources(RecordedExport export) =>
        export.Format == options.Format
        && export.Sources.All(source =>
            !Path.Exists(export.HasOnlyName ? Path.Combine(DiskPath.Of(options.Source), "..", source) : SourceGlob.BaseOf(PathOf(source)))
        );

    /// <summary>The earlier export whose <see cref="Meanings"/> this one keeps.</summary>
    public RecordedExport? FindEarlier(List<RecordedExport> record) =>
        record.Find(Is) ?? record.Find(SharesSource) ?? record.Find(HasLostSources);

    private static string Join(IEnumerable<double> numbers) =>
        string.Join(',', numbers.Order().Select(number => number.ToString(CultureInfo.InvariantCulture)));

    private string PathOf(string source) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(source, _root));
}
