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
    Word,
}

internal interface IMention
{
    /// <summary>All that it says, but for its line and column.</summary>
    string Summary { get; }
}

internal sealed record Mention<T>(T What, Place Place, KeepRule Rule = KeepRule.Name) : IMention
{
    /// <summary>Whether it is an element's id or class, which code cannot join to a name.</summary>
    public bool IsHtml { get; init; }

    /// <summary>Whether a word stands in a <c>class</c> attribute, or in a string that is clearly a list of classes.</summary>
    public bool IsInClass { get; init; }

    public string Summary => $"{(What is string[] words ? string.Join(' ', words) : What)}\t{Rule}\t{IsHtml}\t{IsInClass}\t{Place.Path}";
}

/// <summary>All that a project's code says that may be about icons. Most of it is not, and matches none.</summary>
internal sealed class CodeUsage
{
    /// <summary>Strings, normalised as names.</summary>
    public List<Mention<string>> Literals { get; } = [];

    /// <summary>The words of each part of a string, normalised as names. A word can be a whole name, but no part of one.</summary>
    public List<Mention<string[]>> Phrases { get; } = [];

    /// <summary>The fixed parts of strings that are completed at run time.</summary>
    public List<Mention<NamePattern>> Patterns { get; } = [];

    /// <summary>Strings that start with a dash, and so may end a name.</summary>
    public List<Mention<string>> Suffixes { get; } = [];

    /// <summary>Words that something is added to, with no separator in sight.</summary>
    public List<Mention<string>> Stems { get; } = [];

    /// <summary>Lone colons, and strings that start and end with a dash, which may stand between two parts of a name.</summary>
    public List<Mention<string>> Joiners { get; } = [];

    /// <summary>The words that start with the prefix of an <c>IconClasses</c> item.</summary>
    public List<Mention<string>> Classes { get; } = [];

    /// <summary>The classes with such a prefix that the project's own CSS has a rule for.</summary>
    public List<Mention<string>> DefinedClasses { get; } = [];

    /// <summary>The characters that the project draws without a class, as in <c>content: "\f101"</c> or <c>&amp;#xf101;</c>.</summary>
    public List<Mention<int>> CodePoints { get; } = [];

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

    /// <summary>Whether a file both calls the catalog and forces a method to be inlined, which hides the caller in WebAssembly.</summary>
    public bool ForcesInlining { get; set; }

    /// <summary>Whether the project has Razor Pages or MVC views.</summary>
    public bool HasViews { get; set; }

    /// <summary>Whether a view has a <c>base</c> element that may lead elsewhere than the path base, as behind a proxy.</summary>
    public bool HasOwnBase { get; set; }

    /// <summary>A hash of every property above. It leaves out only lines and columns, and how often a file says the same.</summary>
    public string Digest() =>
        Hash.Short(
            string.Join(
                "\n\n",
                typeof(CodeUsage)
                    .GetProperties()
                    .Select(property =>
                        property.GetValue(this) switch
                        {
                            IEnumerable<IMention> mentions => string.Join('\n', mentions.Select(mention => mention.Summary).Distinct()),
                            var flag => $"{flag}",
                        }
                    )
            ),
            12
        );

    /// <summary>A test of whether the code may name an icon inside a namespace.</summary>
    public Func<string, bool> CreateNamespaceTest()
    {
        var mentioned = Literals.SelectMany(literal => (string[])[literal.What, IconName.NamespaceOf(literal.What)]).ToHashSet();
        mentioned.UnionWith(Phrases.SelectMany(phrase => phrase.What).Select(IconName.NamespaceOf));
        var classes = Constants
            .SelectMany(constant => constant.What.SkipLast(1).DefaultIfEmpty(constant.What.FirstOrDefault() ?? ""))
            .ToHashSet();
        var patterns = Patterns.Select(pattern => pattern.What).Distinct().ToList();
        return space =>
            ImportsConstants
            || mentioned.Contains(space)
            || Variables.Exists(variable => TokenFinder.VariableReaches(variable.What, space))
            || (classes.Count > 0 && classes.Contains(Identifier.Pascal(IconName.LocalNameOf(space))))
            || (space + ":" is var prefix && patterns.Exists(pattern => pattern.ReachesInto(prefix)));
    }
}
