using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Scanning;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>All that is known of a project before any icon is compiled: what exists, what is named, and what is to ship.</summary>
internal sealed class ProjectPlan
{
    /// <param name="request">The project.</param>
    /// <param name="usage">What its code says, from <see cref="Scan"/>.</param>
    /// <param name="mayBeSheet">Whether to open an SVG file to see if it holds many icons; null to open it if the build could need one.</param>
    /// <param name="diagnostics">Takes what is wrong with names and sets.</param>
    public ProjectPlan(BuildRequest request, CodeUsage usage, Func<IconSource, bool?> mayBeSheet, List<Diagnostic> diagnostics)
    {
        Libraries = ReadLibraries(request, diagnostics);
        Usage = usage;

        var isMentioned = Usage.CreateNamespaceTest();
        var namedElsewhere = request.Aliases.Values.Concat(Libraries.SelectMany(library => library.Named.Concat(library.Aliases.Values)));
        var otherwiseNeeded = namedElsewhere.Select(IconName.NamespaceOf).ToHashSet();
        bool MayOpen(IconSource file) => mayBeSheet(file) ?? (!request.Prune || isMentioned(file.Name) || otherwiseNeeded.Contains(file.Name));

        Index = new(request.Sets, Libraries, MayOpen, diagnostics);
        Index.AddAliases(request.Aliases, request.Project, diagnostics);
        Named = new(Index, Usage);
        Shipment = new(new(request.Mode, request.Prune, request.HasWebAssets, request.LazyAssemblies), Index, Libraries, Named);

        diagnostics.AddRange(ClientHandover.Check(request, this));
        diagnostics.AddRange(Usage.StrayTags.Select(tag => tag.Place.Report(Problems.TagNeedsHelper(tag.What))));
        foreach (var keep in Keeps(request).Where(keep => !Index.Names.Any(keep.Matches)))
        {
            diagnostics.Add(Problems.KeepsNothing(keep.Text, NearestName.Hint(keep.Text, Index.Names)).At(request.Project));
        }
    }

    public List<IconLibrary> Libraries { get; }

    public CodeUsage Usage { get; }

    public IconIndex Index { get; }

    public NamedIcons Named { get; }

    public Shipment Shipment { get; }

    /// <summary>What the project's code and its <c>IconKeep</c> items say.</summary>
    public static CodeUsage Scan(BuildRequest request, List<Diagnostic> diagnostics)
    {
        var usage = UsageScanner.Scan(request.Scanned, diagnostics, request.ValueFiles);
        usage.Patterns.AddRange(Keeps(request).Select(keep => new Mention<NamePattern>(keep, new(request.Project), KeepRule.IconKeep)));
        return usage;
    }

    public static List<IconLibrary> ReadLibraries(BuildRequest request, List<Diagnostic> diagnostics) =>
        [.. request.Libraries.Select(path => InputException.Guard(path, diagnostics, () => LibraryFile.Read(path))).OfType<IconLibrary>()];

    public bool IsNamed(string icon) => Named.Places.ContainsKey(icon) || Shipment.NamedByLibraries.Contains(icon);

    private static IEnumerable<NamePattern> Keeps(BuildRequest request) => request.Keeps.Select(keep => new NamePattern(keep));
}
