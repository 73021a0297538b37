using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

internal sealed record Place(string Path, int Line = 0, int Column = 0)
{

    public Diagnostic Report(Problem problem) => problem.At(Path, Line, Column);

    public override string ToString() => Line == 0 ? Path : $"{Path}:{Line}";
}

internal sealed record Mention<T>(T What, Place Place);

/// <summary>All that a project's code says that may be about icons. Most of it is not, and matches none.</summary>
internal sealed class CodeUsage
{
    /// <summary>Strings, normalised as names.</summary>
    public List<Mention<string>> Literals { get; } = [];

    /// <summary>The fixed parts of strings that are completed at run time.</summary>
    public List<Mention<NamePattern>> Patterns { get; } = [];

    /// <summary>The identifiers after each <c>IconNames</c>.</summary>
    public List<Mention<string[]>> Constants { get; } = [];

    /// <summary>Literals given to our components, which must be icons.</summary>
    public List<Mention<string>> Required { get; } = [];

    /// <summary>Those of <see cref="Required"/> whose tag sets <c>StrokeWidth</c>.</summary>
    public List<Mention<string>> Stroked { get; } = [];

    /// <summary>Every capitalised word. Gathered only if a <c>using</c> lets code name a constant without <c>IconNames</c>.</summary>
    public List<Mention<string>> Identifiers { get; } = [];

    /// <summary>Our tags in views that have not added our tag helpers.</summary>
    public List<Mention<string>> StrayTags { get; } = [];

    public bool ImportsConstants { get; set; }

    /// <summary>Without our namespace, an <c>Icon</c> tag is another library's.</summary>
    public bool ImportsComponents { get; set; }

    public bool HasIconHead { get; set; }

    public bool LoadsLazily { get; set; }

    /// <summary>A hash of every property above, without the places.</summary>
    /// <param name="mayBeName">Which literals count.</param>
    public string Digest(Func<string, bool> mayBeName)
    {
        static string SetOf(IEnumerable<string> words) => string.Join('\t', new SortedSet<string>(words, StringComparer.Ordinal));
        string[] parts =
        [
            SetOf(Literals.Select(literal => literal.What).Where(mayBeName)),
            SetOf(Patterns.Select(pattern => pattern.What.Text)),
            SetOf(Constants.Select(constant => $"[{string.Join('.', constant.What)}]")),
            SetOf(Required.Select(name => $"[{name.What}]")),
            SetOf(Stroked.Select(name => name.What)),
            SetOf(Identifiers.Select(identifier => identifier.What)),
            SetOf(StrayTags.Select(tag => tag.What)),
            $"{ImportsConstants} {ImportsComponents} {HasIconHead} {LoadsLazily}",
        ];
        return Hash.Short(string.Join('\n', parts), 12);
    }

    /// <summary>A test of whether the code may name an icon inside a namespace.</summary>
    public Func<string, bool> CreateNamespaceTest()
    {
        var mentioned = Literals.Select(literal => IconName.NamespaceOf(literal.What)).ToHashSet();
        var classes = Constants.SelectMany(constant => constant.What.SkipLast(1).DefaultIfEmpty(constant.What.FirstOrDefault() ?? "")).ToHashSet();
        return space => ImportsConstants || mentioned.Contains(space)
            || (classes.Count > 0 && classes.Contains(Identifier.Pascal(space[(space.LastIndexOf(':') + 1)..])))
            || Patterns.Exists(pattern => pattern.What.ReachesInto(space + ":"));
    }
}
