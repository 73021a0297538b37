using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Sources;
using IconBlazor.Compiler.Sources.Collections;
using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Scanning;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Planning;

/// <summary>Matches a project's code against its icons.</summary>
internal static class Planner
{
    /// <summary>What the project's code and its <c>IconKeep</c> items say.</summary>
    public static CodeUsage Scan(BuildRequest request, List<Diagnostic> diagnostics)
    {
        var inputs = new ScanInputs(request.Scanned, request.ValueFiles, request.ClassFiles, request.ClassPrefixes)
        {
            Probe = request.Probe,
            InProbe = request.ReadProbeSources(),
            FindNames = () => ListIcons(request).Names,
        };
        var usage = UsageScanner.Scan(inputs, diagnostics);
        NarrowPrefixes(request, usage.Names);
        Mention<NamePattern> Keep(string pattern) => new(new(pattern), new(request.Project), KeepRule.IconKeep);
        usage.Names.Patterns.AddRange(request.Keeps.Select(Keep));
        usage.Inline.Patterns.AddRange(request.InlineKeeps.Select(Keep));
        return usage;
    }

    /// <summary>Every name that exists, whatever the code says. It reports nothing.</summary>
    public static IconIndex ListIcons(BuildRequest request)
    {
        var index = new IconIndex(request.Sets, ReadLibraries(request, []), _ => true, []);
        index.AddAliases(request.Aliases, request.Project, []);
        return index;
    }

    public static List<IconLibrary> ReadLibraries(BuildRequest request, List<Diagnostic> diagnostics) =>
        [.. request.Libraries.Select(path => InputException.Guard(path, diagnostics, () => LibraryFile.Read(path))).OfType<IconLibrary>()];

    /// <summary>
    /// Only opening an SVG file shows whether it is a sprite sheet, and a pruned build opens no file that it does not need.
    /// So if a file that the plan takes for one icon turns out to be a sheet, the plan is made again.
    /// </summary>
    /// <param name="request">The project.</param>
    /// <param name="usage">What its code says.</param>
    /// <param name="mayBeSheet">Whether to open a file; null to open it if the build could need it.</param>
    /// <param name="diagnostics">Takes what is wrong with names and sets.</param>
    public static ProjectPlan Plan(BuildRequest request, CodeUsage usage, Func<IconSource, bool?> mayBeSheet, List<Diagnostic> diagnostics)
    {
        var libraries = ReadLibraries(request, diagnostics);
        var isMentioned = CreateNamespaceTest(request, usage, libraries);
        var sheets = new HashSet<string>();
        while (true)
        {
            var (found, unopened) = (new List<Diagnostic>(), new HashSet<string>());
            bool MayOpen(IconSource file)
            {
                if (mayBeSheet(file) is { } answer)
                {
                    return answer;
                }

                var isNeeded = !request.Prune || sheets.Contains(file.Path) || isMentioned(file.Name);
                if (!isNeeded)
                {
                    unopened.Add(file.Path);
                }

                return isNeeded;
            }

            var plan = Select(request, usage, libraries, new(request.Sets, libraries, MayOpen, found), found);
            var used = plan.Index.Icons.Select(icon => icon.Source).Where(icon => plan.IsUsed(icon.Name) && unopened.Contains(icon.Path));
            var known = sheets.Count;
            sheets.UnionWith(used.Select(icon => icon.Path).Where(IsSheet));
            if (sheets.Count == known)
            {
                diagnostics.AddRange(found);
                return plan;
            }
        }
    }

    // A referenced project's assembly is searched again here, so its setting must hold here too, for its own code.
    private static void NarrowPrefixes(BuildRequest request, NameParts names)
    {
        request.NarrowedPrefixes.ToList().ForEach(prefix => names.Narrow(prefix, _ => true));
        foreach (var assembly in request.Libraries.Select(path => Path.ChangeExtension(path, ".dll")).Intersect(request.Scanned))
        {
            var library = InputException.Guard(assembly, [], () => LibraryFile.Read(Path.ChangeExtension(assembly, ".iconblazor")));
            library?.NarrowedPrefixes.ToList().ForEach(prefix => names.Narrow(prefix, place => place.Path == assembly));
        }
    }

    private static bool IsSheet(string path) =>
        InputException.Guard(path, [], () => CollectionReader.TryRead(path, isCertain: false, out _)) is not null;

    private static Func<string, bool> CreateNamespaceTest(BuildRequest request, CodeUsage usage, List<IconLibrary> libraries)
    {
        var isInCode = usage.CreateNamespaceTest();
        var namedElsewhere = libraries.SelectMany(library =>
            library.Named.Concat(library.Aliases.Values).Concat(library.Classes.Select(use => use.Icon))
        );
        var spaces = request
            .Aliases.Values.Concat(namedElsewhere)
            .Select(IconName.NamespaceOf)
            .Concat(request.Classes.Select(item => item.Set))
            .ToHashSet();
        var variables = libraries.SelectMany(library => library.Variables).ToList();
        return space =>
            isInCode(space)
            || spaces.Contains(space)
            || variables.Exists(variable => StyleUsage.VariableReaches(variable, space))
            || request.Classes.Any(item =>
                space == item.Set + "-" + space.Split('-')[^1] || usage.Styles.Classes.Exists(word => item.Reaches(word.What, space))
            );
    }

    private static bool Reaches(this ClassesItem item, string word, string space) =>
        space.StartsWith(item.Set + ":", StringComparison.Ordinal)
        && word.StartsWith($"{item.Prefix}{space[(item.Set.Length + 1)..].Replace(':', '-')}-", StringComparison.Ordinal);

    private static ProjectPlan Select(
        BuildRequest request,
        CodeUsage usage,
        List<IconLibrary> libraries,
        IconIndex index,
        List<Diagnostic> diagnostics
    )
    {
        index.AddAliases(request.Aliases, request.Project, diagnostics);
        var named = new NamedIcons(index, usage.Names);
        var rules = new ShippingRules(
            request.Mode,
            request.Prune,
            request.PrunesInProduction,
            request.HasWebAssets,
            request.LazyAssemblies
        );
        var shipment = new Shipment(rules, index, libraries, named);
        var ofLibraries = new LibraryStyles(libraries, index, shipment, request.Project);
        var classes = request.Classes.SelectMany(item => StyledIcons.FindClasses(item, index, usage));
        var variables = StyledIcons.FindVariables(index, usage.Styles.Variables, usage, diagnostics);
        return new(
            libraries,
            usage,
            index,
            named,
            shipment,
            [.. ofLibraries.FindClasses().Concat(classes).DistinctBy(use => (use.Class, use.Item.With, use.Icon))],
            [.. variables.UnionBy(ofLibraries.FindVariables(), use => use.Variable)],
            FindInlined(usage, libraries, index)
        )
        {
            Helpers = FontAwesomeHelpers.FindUsed(request.Classes, usage.Styles),
        };
    }

    // A library's inline icons are carried again, so that they follow the app's overrides.
    private static SortedSet<string> FindInlined(CodeUsage usage, List<IconLibrary> libraries, IconIndex index)
    {
        var inline = usage.Inline;
        var own =
            inline.Literals.Count + inline.Patterns.Count + inline.Constants.Count == 0
                ? []
                : new NamedIcons(index, inline).Places.Keys.ToList();
        return new(
            own.Concat(libraries.SelectMany(library => library.Inlined).Select(index.Resolve).OfType<string>()),
            StringComparer.Ordinal
        );
    }
}
