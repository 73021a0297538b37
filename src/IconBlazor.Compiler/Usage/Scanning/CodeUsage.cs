using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;

namespace IconBlazor.Compiler.Usage.Scanning;

internal sealed record Place(string Path, int Line = 0, int Column = 0)
{
    public Diagnostic Report(Problem problem) => problem.At(Path, Line, Column);

    public override string ToString() => Line == 0 ? Path : $"{Path}:{Line}";
}

/// <summary>How a piece of code keeps an icon.</summary>
internal enum KeepRule
{
    Name,
    Constant,
    EnumMember,
    Prefix,
    Suffix,
    Namespace,
    Joined,
    IconKeep,
    Class,
    Variable,
}

internal sealed record Mention<T>(T What, Place Place, KeepRule Rule = KeepRule.Name)
{
    /// <summary>Whether it is an element's id or class, which code cannot join to a name.</summary>
    public bool IsHtml { get; init; }

    /// <summary>Whether it is only possible that code uses it so. Among thousands of icons, that would keep too many.</summary>
    public bool IsGuess { get; init; }
}

/// <summary>All that a project's code says that may be about icons. Most of it is not, and matches none.</summary>
internal sealed class CodeUsage
{
    /// <summary>Strings, normalised as names.</summary>
    public List<Mention<string>> Literals { get; } = [];

    /// <summary>The fixed parts of strings that are completed at run time.</summary>
    public List<Mention<NamePattern>> Patterns { get; } = [];

    /// <summary>Strings that start with a dash, and so may end a name.</summary>
    public List<Mention<string>> Suffixes { get; } = [];

    /// <summary>Words that something is added to, with no separator in sight.</summary>
    public List<Mention<string>> Stems { get; } = [];

    /// <summary>Strings that start and end with a dash, and so may stand between two parts of a name.</summary>
    public List<Mention<string>> Joiners { get; } = [];

    /// <summary>The words that start with the prefix of an <c>IconClasses</c> item.</summary>
    public List<Mention<string>> Classes { get; } = [];

    public List<Mention<string>> Variables { get; } = [];

    /// <summary>The expressions that name icons whose markup the assembly must carry.</summary>
    public List<Mention<string>> InlineCode { get; } = [];

    /// <summary>The user's own types that have the name of a class that we generate, as <c>Namespace.Type</c>.</summary>
    public List<Mention<string>> OwnTypes { get; } = [];

    public bool UsesSvgClass { get; set; }

    /// <summary>The identifiers after each <c>IconNames</c> and <c>IconSvg</c>.</summary>
    public List<Mention<string[]>> Constants { get; } = [];

    public List<Mention<Argument>> Arguments { get; } = [];

    /// <summary>The arguments that code may work out, each with its whole text.</summary>
    public List<Mention<Argument>> Expressions { get; } = [];

    /// <summary>The components that choose to run in the browser.</summary>
    public List<Mention<string>> BrowserComponents { get; } = [];

    /// <summary>The members that are passed on as an icon's name, or are marked as one.</summary>
    public List<Mention<string>> NameParameters { get; } = [];

    /// <summary>The names in our tags that set <c>StrokeWidth</c>.</summary>
    public List<Mention<string>> Stroked { get; } = [];

    /// <summary>Every capitalised word. Gathered only if a <c>using</c> lets code name a constant without <c>IconNames</c>.</summary>
    public List<Mention<string>> Identifiers { get; } = [];

    /// <summary>Our tags in views that have not added our tag helpers.</summary>
    public List<Mention<string>> StrayTags { get; } = [];

    public bool ImportsConstants { get; set; }

    public bool HasIconHead { get; set; }

    public bool LoadsLazily { get; set; }

    /// <summary>Whether the project has Razor Pages or MVC views.</summary>
    public bool HasViews { get; set; }

    /// <summary>Whether a view has a <c>base</c> element that may lead elsewhere than the path base, as behind a proxy.</summary>
    public bool HasOwnBase { get; set; }

    /// <summary>A hash of every property above, without the places.</summary>
    /// <param name="mayBeName">Which literals count.</param>
    /// <param name="hasClient">Whether it matters what reaches a component in the browser.</param>
    public string Digest(Func<string, bool> mayBeName, bool hasClient)
    {
        static string SetOf(IEnumerable<string> words) => string.Join('\t', new SortedSet<string>(words, StringComparer.Ordinal));
        static string InItsFile(Mention<string> mention) => $"{mention.What} {mention.Rule} {mention.Place.Path}";
        var arguments = Arguments.Where(given => given.What.IsConstant || mayBeName(IconName.Normalize(given.What.Value)));
        string[] parts =
        [
            SetOf(Literals.Where(literal => mayBeName(literal.What))
                .Select(literal => (Joiners.Count > 0 || hasClient ? InItsFile(literal) : literal.What) + (literal.IsHtml ? "#" : ""))),
            SetOf(Suffixes.Select(suffix => suffix.What).Where(mayBeName)),
            SetOf(Stems.Where(stem => mayBeName(stem.What)).Select(stem => stem.What + (stem.IsGuess ? "?" : ""))),
            SetOf(Joiners.Select(InItsFile)),
            SetOf(Patterns.Select(pattern => pattern.What.Text)),
            SetOf(Constants.Select(constant => $"[{string.Join('.', constant.What)}]")),
            .. new[] { arguments, Expressions }.Select(mentions => SetOf(mentions.Where(_ => hasClient).Select(given => $"{given.What} {given.Place.Path}"))),
            SetOf(BrowserComponents.Select(component => component.What)),
            SetOf(NameParameters.Select(parameter => parameter.What)),
            SetOf(Stroked.Select(name => name.What)),
            .. new[] { Classes, Variables, InlineCode, OwnTypes }.Select(mentions => SetOf(mentions.Select(mention => mention.What))),
            SetOf(Identifiers.Select(identifier => identifier.What)),
            SetOf(StrayTags.Select(tag => tag.What)),
            $"{ImportsConstants} {UsesSvgClass} {HasIconHead} {LoadsLazily} {HasViews} {HasOwnBase}",
        ];
        return Hash.Short(string.Join('\n', parts), 12);
    }

    /// <summary>A test of whether the code may name an icon inside a namespace.</summary>
    public Func<string, bool> CreateNamespaceTest()
    {
        var mentioned = Literals.SelectMany(literal => (string[])[literal.What, IconName.NamespaceOf(literal.What)]).ToHashSet();
        var classes = Constants.SelectMany(constant => constant.What.SkipLast(1).DefaultIfEmpty(constant.What.FirstOrDefault() ?? "")).ToHashSet();
        return space => ImportsConstants || mentioned.Contains(space)
            || Variables.Exists(variable => variable.What.StartsWith($"{TokenFinder.VariablePrefix}{space.Replace(':', '-')}-", StringComparison.Ordinal))
            || (classes.Count > 0 && classes.Contains(Identifier.Pascal(IconName.LocalNameOf(space))))
            || Patterns.Exists(pattern => pattern.What.ReachesInto(space + ":"));
    }
}
