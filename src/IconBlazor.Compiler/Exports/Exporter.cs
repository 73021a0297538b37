using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Exports.Formats;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Exports;

/// <summary>Runs one export: find, clean, and hand the icons to a format's writer.</summary>
internal static class Exporter
{
    public static IEnumerable<string> Formats =>
        ["sprite", "font", "svg", "iconify", "png", "webp", "ts", .. ComponentFormat.Extensions.Keys];

    /// <summary>Null if nothing has changed since the last export.</summary>
    public static OutputFolder? Run(ExportOptions options, List<Diagnostic> diagnostics, IProgressSink progress)
    {
        var record = InputException.Guard(Path.Combine(options.Output, ExportRecord.FileName), diagnostics, () =>
            ExportRecord.Read(options.Output)
        );
        var reading = new ExportReading(options, record ?? []);
        options = reading.Options;

        // Sizes and times cannot tell whether a hook, or a project's code, would now give something else.
        var isPlain =
            options is { Filter: null, After: null, MoreSources: [] }
            && reading.ProjectOf(options.Source) is null
            && !SourceGlob.Is(options.Source);
        var stamp = isPlain ? new ExportStamp(options) : null;
        if (stamp?.IsCurrent() == true)
        {
            return null;
        }

        var output = new OutputFolder(options, reading.Meanings, diagnostics);
        var finders = options.Sources.Select(source => CreateFinder(source, options, diagnostics)).ToList();
        var found = options
            .Sources.Zip(finders)
            .SelectMany(source =>
                reading.ProjectOf(source.First) is { } project
                    ? options.ReadProject(project, diagnostics)
                    : source.Second.FindAll(SourceGlob.BaseOf(source.First))
            );
        var renamed = Renaming.Apply([.. found.Where(reading.Takes)], options, diagnostics);
        var icons = Load(options, BoxCorrections.Apply(renamed, options.Boxes, diagnostics), diagnostics, progress);
        output.Notes.AddRange(reading.Notes);
        if (!diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            InputException.Guard(options.Output, diagnostics, () =>
            {
                WriterFor(options.Format)(new(options, icons, output, diagnostics, progress));
                return output;
            });
            output.Finish(icons.Select(icon => icon.Name));
        }

        if (diagnostics.Count == 0 && !options.DryRun)
        {
            stamp?.Save(finders[0].Stamp);
        }

        return output;
    }

    private static SourceFinder CreateFinder(string source, ExportOptions options, List<Diagnostic> diagnostics) =>
        new(_ => true, diagnostics)
        {
            Excluded = options.Output,
            Includes = SourceGlob.Is(source) ? SourceGlob.MatcherOf(source) : _ => true,
        };

    private static List<ExportIcon> Load(
        ExportOptions options,
        List<IconSource> found,
        List<Diagnostic> diagnostics,
        IProgressSink progress
    )
    {
        var patterns = options.Only.Select(pattern => new NamePattern(pattern.Trim())).ToList();
        foreach (var pattern in patterns.Where(pattern => found.Count > 0 && !found.Exists(source => pattern.Matches(source.Name))))
        {
            var hint = NearestName.Hint(pattern.Text, found.Select(source => source.Name));
            diagnostics.Add(Problems.SelectsNothing(pattern.Text, hint).At(options.Source));
        }

        var sources = found.FindAll(source => patterns.Exists(pattern => pattern.Matches(source.Name)));
        var adjustments = new Adjustments(options);
        var onProgress = progress.Start("Reading", sources.Count);
        var icons = Batch.Map(
            sources,
            diagnostics,
            (source, report) => new ExportIcon(source, adjustments.Clean(source, report)),
            onProgress
        );
        diagnostics.AddRange(
            adjustments.UnseenColors.Where(_ => icons.Count > 0).Select(color => Problems.ColorNotFound(color).At(options.Source))
        );
        for (var i = 0; i < diagnostics.Count && options.SkipInvalid; i++)
        {
            diagnostics[i] = diagnostics[i].Skipped();
        }

        return icons;
    }

    private static Action<ExportJob> WriterFor(string format) =>
        format switch
        {
            "sprite" => SpriteFormat.Write,
            "font" => FontFormat.Write,
            "svg" => SvgFormat.Write,
            "iconify" => IconifyFormat.Write,
            "png" or "webp" => PictureFormat.Write,
            "ts" => TypeScriptFormat.Write,
            _ => ComponentFormat.Write,
        };
}
