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
        var otherwiseNeeded = namedElsewhere.Select(IconName.NamespaceOf).Concat(request.Classes.Select(item => item.Set)).ToHashSet();
        bool MayOpen(IconSource file) => mayBeSheet(file) ?? (!request.Prune || isMentioned(file.Name) || otherwiseNeeded.Contains(file.Name));

        Index = new(request.Sets, Libraries, MayOpen, diagnostics);
        Index.AddAliases(request.Aliases, request.Project, diagnostics);
        Named = new(Index, Usage);
        Shipment = new(new(request.Mode, request.Prune, request.PrunesInProduction, request.HasWebAssets, request.LazyAssemblies), Index, Libraries, Named);
        var ofLibraries = new LibraryStyles(Libraries, Index, Shipment, request.Project);
        var classes = request.Classes.SelectMany(item => StyledIcons.FindClasses(item, Index, Usage, request.Project, diagnostics));
        Classes = [.. ofLibraries.FindClasses().Concat(classes).DistinctBy(use => (use.Class, use.Item.With, use.Icon))];
        Variables = [.. StyledIcons.FindVariables(Index, Usage.Variables, diagnostics).UnionBy(ofLibraries.FindVariables(), use => use.Variable)];
        Styled = Classes.Select(found => (found.Icon, Use: new Use(found.Place, KeepRule.Class)))
            .Concat(Variables.Select(found => (found.Icon, Use: new Use(found.Place, KeepRule.Variable))))
            .ToLookup(found => found.Icon, found => found.Use);
        Inlined = FindInlined(request);
        diagnostics.AddRange(StyledIcons.FindNearMisses(request.Classes, Classes, Index, Usage));

        diagnostics.AddRange(ClientHandover.Check(request, this));
        diagnostics.AddRange(Usage.StrayTags.Select(tag => tag.Place.Report(Problems.TagNeedsHelper(tag.What))));
        foreach (var keep in Keeps(request).Where(keep => !Index.Names.Concat(Classes.Select(found => found.Class)).Any(keep.Matches)))
        {
            diagnostics.Add(Problems.KeepsNothing(keep.Text, NearestName.Hint(keep.Text, Index.Names)).At(request.Project));
        }
    }

    public List<IconLibrary> Libraries { get; }

    public CodeUsage Usage { get; }

    public IconIndex Index { get; }

    public NamedIcons Named { get; }

    public Shipment Shipment { get; }

    public List<IconClass> Classes { get; }

    public List<IconVariable> Variables { get; }

    /// <summary>For each icon, where a class or a variable draws it.</summary>
    public ILookup<string, Use> Styled { get; }

    /// <summary>The icons whose markup the assembly carries.</summary>
    public SortedSet<string> Inlined { get; }

    /// <summary>What the project's code and its <c>IconKeep</c> items say.</summary>
    public static CodeUsage Scan(BuildRequest request, List<Diagnostic> diagnostics)
    {
        string[] prefixes = [.. request.Classes.Select(item => item.Prefix).Distinct()];
        var usage = UsageScanner.Scan(request.Scanned, diagnostics, request.ValueFiles, prefixes);
        usage.Patterns.AddRange(Keeps(request).Select(keep => new Mention<NamePattern>(keep, new(request.Project), KeepRule.IconKeep)));
        return usage;
    }

    public static List<IconLibrary> ReadLibraries(BuildRequest request, List<Diagnostic> diagnostics) =>
        [.. request.Libraries.Select(path => InputException.Guard(path, diagnostics, () => LibraryFile.Read(path))).OfType<IconLibrary>()];

    public bool IsNamed(string icon) => Named.Places.ContainsKey(icon) || Shipment.NamedByLibraries.Contains(icon);

    /// <summary>Whether the icon is named, or drawn through a class or a variable.</summary>
    public bool IsUsed(string icon) => IsNamed(icon) || Styled.Contains(icon);

    /// <summary>The places in this project, and not in its libraries, that use the icon.</summary>
    public IEnumerable<Use> UsesOf(string icon) => Named.Places.GetValueOrDefault(icon, []).Concat(Styled[icon]);

    private static IEnumerable<NamePattern> Keeps(BuildRequest request) => request.Keeps.Select(keep => new NamePattern(keep));

    // A library's are carried again, so that they follow the app's overrides.
    private SortedSet<string> FindInlined(BuildRequest request)
    {
        var usage = new CodeUsage();
        Usage.InlineCode.ForEach(code => UsageScanner.Scan("inline.cs", code.What, usage));
        usage.Patterns.AddRange(request.InlineKeeps.Select(keep => new Mention<NamePattern>(new(keep), new(request.Project))));
        var own = Usage.InlineCode.Count + request.InlineKeeps.Count == 0 ? [] : new NamedIcons(Index, usage).Places.Keys.ToList();
        return new(own.Concat(Libraries.SelectMany(library => library.Inlined).Select(Index.Resolve).OfType<string>()), StringComparer.Ordinal);
    }
}
