using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources.Collections;

namespace IconBlazor.Compiler.Sources;

/// <summary>Names every icon of some sets.</summary>
/// <param name="mayOpen">
/// Whether an SVG file in a folder is worth opening, to see if it is a sprite sheet or a font. A pruned build
/// says no for each file that the code does not mention.
/// </param>
/// <param name="diagnostics">Takes bad names, duplicates and unreadable sets.</param>
internal sealed class SourceFinder(Func<IconSource, bool> mayOpen, List<Diagnostic> diagnostics)
{
    // Opening a file costs about as much as cleaning this many characters.
    private const int WorthKeeping = 2000;

    private readonly Dictionary<string, IconSource> _found = [];
    private readonly List<FolderWalker> _walkers = [];

    /// <summary>A folder to stay out of, such as an export's own output.</summary>
    public string? Excluded { get; init; }

    /// <summary>Picks the files of a folder by their full path.</summary>
    public Func<string, bool> Includes { get; init; } = _ => true;

    /// <summary>The sum of <see cref="FolderWalker.Stamp"/> over the folders, as they were before any of their files was opened.</summary>
    public ulong Stamp => _walkers.Aggregate(0UL, (sum, walker) => sum + walker.Stamp);

    /// <summary>In name order.</summary>
    public List<IconSource> Find(IReadOnlyList<IconSet> sets)
    {
        sets = [.. sets.Select(set => set with { Path = DiskPath.Of(set.Path) })];

        // A set inside another takes its files out of the outer one.
        var paths = sets.Select(set => set.Path).ToHashSet();
        paths.UnionWith(Excluded is null ? [] : [DiskPath.Of(Excluded)]);
        foreach (var set in sets.Distinct())
        {
            if (set.Names is not null && (File.Exists(set.Path) || Directory.Exists(set.Path)))
            {
                AddNamedFont(set, set.Names);
            }
            else if (Directory.Exists(set.Path))
            {
                AddFolder(set, paths);
            }
            else if (File.Exists(set.Path))
            {
                AddFile(set);
            }
            else
            {
                diagnostics.Add(Problems.MissingSet().At(set.Path));
            }
        }

        return [.. _found.Values.OrderBy(source => source.Name, StringComparer.Ordinal)];
    }

    /// <summary>The icons of a folder or file that a command was given, which must have some.</summary>
    public List<IconSource> FindAll(string path)
    {
        var sources = Find([new(path, "", new())]);
        if (sources.Count == 0 && diagnostics.Count == 0)
        {
            diagnostics.Add(Problems.NoIcons().At(path));
        }

        return sources;
    }

    private static string Join(string? space, string name) => IconName.Normalize(string.IsNullOrEmpty(space) ? name : $"{space}:{name}");

    private static OpenedFile Open(IconSource file) =>
        new(file.Path, CollectionReader.TryRead(file.Path, isCertain: false, out var text), text?.Length <= WorthKeeping ? text : null);

    private void AddFolder(IconSet set, HashSet<string> otherSets)
    {
        var walker = new FolderWalker(otherSets, diagnostics);
        walker.Walk(set.Path);
        _walkers.Add(walker);
        string NameOf(string path) => Join(set.Name, Path.ChangeExtension(path[(set.Path.Length + 1)..], null));
        var files = walker
            .Files.FindAll(file => Includes(file.Path))
            .ConvertAll(file => new IconSource(NameOf(file.Path), file.Path, set.Settings, file.Version));
        var suspects = files.FindAll(file => !SvgFile.Is(file.Path) || mayOpen(file));
        var opened = Batch.Map(suspects, diagnostics, (file, _) => Open(file)).ToDictionary(file => file.Path);
        var refused = suspects.Select(file => file.Path).Where(path => !opened.ContainsKey(path)).ToHashSet();
        foreach (var file in files.Where(file => !refused.Contains(file.Path)))
        {
            var content = opened.GetValueOrDefault(file.Path);
            if (content?.Collection is { } collection)
            {
                AddCollection(file, file.Name, collection);
            }
            else if (SvgFile.Is(file.Path))
            {
                Add(content is null ? file : file with { Text = content.Text });
            }
        }
    }

    private void AddFile(IconSet set)
    {
        var stem = Path.GetFileNameWithoutExtension(set.Path);
        var file = new IconSource(Join(set.Name, stem), set.Path, set.Settings, IconSource.VersionOf(set.Path));
        var reported = diagnostics.Count;
        if (InputException.Guard(set.Path, diagnostics, () => CollectionReader.TryRead(set.Path, isCertain: true, out _)) is { } collection)
        {
            AddCollection(file, set.Name ?? collection.Prefix ?? stem, collection);
        }
        else if (SvgFile.Is(set.Path) && diagnostics.Count == reported)
        {
            Add(file);
        }
    }

    private void AddNamedFont(IconSet set, string names)
    {
        IconCollection ReadFont() =>
            (File.Exists(set.Path) ? CollectionReader.TryRead(set.Path, isCertain: true, out _) : null)
            ?? throw new InputException(Problems.NamesWithoutFont());
        if (
            InputException.Guard(set.Path, diagnostics, ReadFont) is { } font
            && InputException.Guard(names, diagnostics, () => NameFile.Rename(font, names)) is { } renamed
        )
        {
            var version = (IconSource.VersionOf(set.Path) * 31) + IconSource.VersionOf(names);
            AddCollection(
                new("", set.Path, set.Settings, version),
                set.Name ?? font.Prefix ?? Path.GetFileNameWithoutExtension(set.Path),
                renamed
            );
        }
    }

    private void AddCollection(IconSource file, string space, IconCollection collection)
    {
        file = file with { Settings = file.Settings with { Notice = file.Settings.Notice ?? collection.Notice } };
        foreach (var (name, svg) in collection.Icons)
        {
            // A name inside a file is one segment, whatever slashes or dots it has.
            var segment = name.Replace('/', '-').Replace('\\', '-').Replace(':', '-');
            Add(
                file with
                {
                    Name = Join(space, segment),
                    Extract = svg,
                    CodePoint = collection.CodePoints.TryGetValue(name, out var code) ? code : null,
                    Glyph = collection.SheetGlyphs.GetValueOrDefault(name),
                    IsFormerName = collection.FormerNames.Contains(name),
                }
            );
        }
    }

    private void Add(IconSource source)
    {
        if (source.Name.Split(':').Contains("") || source.Name.Length > 200)
        {
            diagnostics.Add(Problems.UnusableName(Excerpt.Of(source.Name)).At(source.Path));
        }
        else if (!_found.TryAdd(source.Name, source))
        {
            diagnostics.Add(Problems.SameName(source.Name, _found[source.Name].Path, source.Path).At(source.Path));
        }
    }

    private sealed record OpenedFile(string Path, IconCollection? Collection, string? Text);
}
