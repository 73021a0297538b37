using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Mentions;

/// <summary>What the code as a whole does.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>A <c>using</c> lets it name a constant without <c>IconNames</c>.</summary>
    ImportsConstants = 1,
    UsesSvgClass = 2,
    HasIconHead = 4,
    LoadsLazily = 8,

    /// <summary>A file both calls the catalog and forces a method to be inlined, which hides the caller in WebAssembly.</summary>
    ForcesInlining = 16,

    /// <summary>It has Razor Pages or MVC views.</summary>
    HasViews = 32,

    /// <summary>A view has a <c>base</c> element that may lead elsewhere than the path base, as behind a proxy.</summary>
    HasOwnBase = 64,

    /// <summary>It has a picker or searches the catalog, which then needs the icons' tags.</summary>
    Searches = 128,
}

/// <summary>All that a project's code says that may be about icons. Most of it is not, and matches none.</summary>
internal sealed class CodeUsage
{
    public NameParts Names { get; } = new();

    /// <summary>The names of the icons whose markup the assembly must carry.</summary>
    public NameParts Inline { get; } = new();

    public StyleUsage Styles { get; } = new();

    public TagUsage Tags { get; } = new();

    /// <summary>The user's own types that have the name of a class that we generate, as <c>Namespace.Type</c>.</summary>
    public List<Mention<string>> OwnTypes { get; } = [];

    /// <summary>Why some files could not be searched.</summary>
    public List<Mention<string>> Skipped { get; } = [];

    public Traits Traits { get; set; }

    public bool Has(Traits traits) => Traits.HasFlag(traits);

    public void Add(Traits traits, bool when = true) => Traits |= when ? traits : Traits.None;

    /// <summary>Reads a file or a part of one. No content, however odd, may fail the build of the app that has it.</summary>
    public void Try(Place place, Action read)
    {
        try
        {
            read();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            Skipped.Add(new(e.Message, place));
        }
    }

    /// <summary>A hash of every property above. It leaves out only lines and columns, and how often a file says the same.</summary>
    public string Digest() => Hash.Short(Describe(this), 12);

    /// <summary>A test of whether the code may name an icon inside a namespace.</summary>
    public Func<string, bool> CreateNamespaceTest()
    {
        var mentioned = Names.Literals.SelectMany(literal => (string[])[literal.What, IconName.NamespaceOf(literal.What)]).ToHashSet();
        mentioned.UnionWith(Names.Phrases.SelectMany(phrase => phrase.What).Select(IconName.NamespaceOf));
        var classes = Names
            .Constants.SelectMany(constant => constant.What.SkipLast(1).DefaultIfEmpty(constant.What.FirstOrDefault() ?? ""))
            .ToHashSet();
        var patterns = Names.Patterns.Select(pattern => pattern.What).Distinct().ToList();
        var variables = Styles.Variables.Select(variable => variable.What).Distinct().ToList();
        return space =>
            Has(Traits.ImportsConstants)
            || mentioned.Contains(space)
            || variables.Exists(variable => StyleUsage.VariableReaches(variable, space))
            || (classes.Count > 0 && classes.Contains(Identifier.Pascal(IconName.LocalNameOf(space))))
            || (space + ":" is var prefix && patterns.Exists(pattern => pattern.ReachesInto(prefix)));
    }

    private static string Describe(object? part) =>
        part switch
        {
            IEnumerable<IMention> mentions => string.Join('\n', mentions.Select(mention => mention.Summary).Distinct()),
            null or ValueType => $"{part}",
            _ => string.Join("\n\n", part.GetType().GetProperties().Select(property => Describe(property.GetValue(part)))),
        };
}
