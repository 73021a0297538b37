using System.Text.RegularExpressions;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building.Checks;

/// <summary>Finds the icon classes that would draw nothing, or the wrong style. Nothing can log those at run time.</summary>
internal sealed partial class ClassChecks
{
    // A word this short is too often another real word when a letter is added or dropped.
    private const int ShortestGuess = 5;

    private readonly ProjectPlan _plan;

    /// <summary>Each item, with the icon of each class that it can draw.</summary>
    private readonly List<(ClassesItem Item, Dictionary<string, string> Icons)> _items;

    private ClassChecks(BuildRequest request, ProjectPlan plan)
    {
        _plan = plan;
        _items =
        [
            .. request
                .Classes.SelectMany(item => FontAwesomeStyles.Expand(item, plan.Index))
                .Select(item => (item, StyledIcons.ClassesOf(item, plan.Index))),
        ];
    }

    public static IEnumerable<Diagnostic> Run(BuildRequest request, ProjectPlan plan)
    {
        var checks = new ClassChecks(request, plan);
        var idle = checks.FindIdleItems().Distinct().Select(problem => problem.At(request.Project)).ToList();

        // An item with no icons explains all of its blank classes at once.
        return checks._items.Exists(item => item.Icons.Count == 0) ? idle : [.. idle, .. checks.FindBlankClasses()];
    }

    private IEnumerable<Problem> FindIdleItems()
    {
        foreach (var (item, icons) in _items)
        {
            if (icons.Count == 0)
            {
                yield return Problems.ClassesOfNothing(
                    item.Set,
                    NearestName.Hint(item.Set, _plan.Index.Names.Select(IconName.NamespaceOf).Distinct())
                );
            }
            else if (!_plan.Classes.Exists(use => use.Item.Prefix == item.Prefix))
            {
                yield return Problems.PrefixNotUsed(item.Set, item.Prefix);
            }
        }
    }

    private IEnumerable<Diagnostic> FindBlankClasses()
    {
        var sheets = _items
            .SelectMany(item => item.Icons.Values)
            .Select(name => _plan.Index[_plan.Index.Resolve(name)!].Source.Glyph?.Sheet)
            .Distinct()
            .ToList();

        // A sheet that only gives a font its names is not linked, so its rules do not count as the project's own.
        var defined = _plan
            .Usage.Styles.DefinedClasses.Where(word => !sheets.Exists(sheet => sheet?.Path == word.Place.Path))
            .Select(word => word.What)
            .ToHashSet();
        HashSet<string> drawn =
        [
            .. _plan.Classes.Select(use => use.Class),
            .. _plan.Helpers,
            .. _items.SelectMany(item => item.Item.WithClasses),
            .. sheets.SelectMany(sheet => sheet is { HasFace: true } ? sheet.Helpers : []),
        ];

        // A library with IconClasses items of its own was checked when it was built.
        var checkedAlready = _plan
            .Libraries.Where(library => library.Classes.Count > 0)
            .Select(library => library.Assembly + ".dll")
            .ToHashSet();
        var words = _plan
            .Usage.Styles.Classes.Where(word => !word.What.EndsWith('*') && !defined.Contains(word.What))
            .Where(word => !BuildRequest.IsInProbe(word.Place.Path) && !checkedAlready.Contains(Path.GetFileName(word.Place.Path)));
        return from word in words
                .OrderByDescending(word => word.Setting == Setting.ClassList)
                .DistinctBy(word => (word.What, word.Place.Path, word.Place.Line))
            let problem = FindUncoveredStyle(word) ?? (drawn.Contains(word.What) || IsStyle(word.What) ? null : Explain(word))
            where problem is not null
            select word.Place.Report(problem);
    }

    private bool IsStyle(string word) =>
        FontAwesomeStyles.ByClass.ContainsKey(word) && _items.Exists(item => item.Item.Prefix == FontAwesomeStyles.Prefix);

    private Problem? FindUncoveredStyle(Mention<string> word)
    {
        if (word.Setting != Setting.ClassList || !IsStyle(word.What))
        {
            return null;
        }

        // The solid style is what a class draws when nothing chooses another one.
        var style = FontAwesomeStyles.ByClass[word.What];
        bool IsOfStyle(string icon) =>
            $"{IconName.NamespaceOf(icon)} {Path.GetFileName(_plan.Index[_plan.Index.Resolve(icon)!].Source.Path)}".Contains(style);
        var isCovered =
            style == "solid"
            || _items.Exists(item =>
                item.Item.With.Length > 0 ? item.Item.WithClasses.Contains(word.What) : IsOfStyle(item.Icons.Values.First())
            );
        return isCovered ? null : Problems.UncoveredStyle(word.What, style);
    }

    private Problem? Explain(Mention<string> word)
    {
        var items = _items.FindAll(item => item.Item.Prefix.Length > 0 && word.What.StartsWith(item.Item.Prefix, StringComparison.Ordinal));
        if (items.Count == 0)
        {
            return null;
        }

        var meant = items.SelectMany(item => item.Icons.Keys).FirstOrDefault(name => IsSlipOf(word.What, name));
        return meant is not null && (word.Setting == Setting.ClassList || word.Place.Line > 0)
                ? Problems.NearMiss("class", word.What, meant)
            : word.Setting != Setting.ClassList ? null
            : Helper().IsMatch(word.What[items[0].Item.Prefix.Length..]) ? Problems.HelperClass(word.What)
            : Problems.BlankClass(word.What, items[0].Item.Set);
    }

    // Advice must never lead to another picture, as "star" would for "star-o". So only two slips count, inside one word
    // of the name: two swapped letters, and a dropped or added letter that does not make a plural.
    private static bool IsSlipOf(string wrong, string right)
    {
        var (wrongWords, rightWords) = (wrong.Split('-'), right.Split('-'));
        if (
            wrongWords.Length != rightWords.Length
            || wrongWords.Zip(rightWords).Where(pair => pair.First != pair.Second).ToList() is not [var (typed, meant)]
        )
        {
            return false;
        }

        var same = typed.AsSpan().CommonPrefixLength(meant);
        var (longer, shorter) = typed.Length > meant.Length ? (typed, meant) : (meant, typed);
        return typed.Length == meant.Length
            ? typed.Length > 3 && same + 1 < typed.Length && $"{typed[..same]}{typed[same + 1]}{typed[same]}{typed[(same + 2)..]}" == meant
            : meant.Length >= ShortestGuess && same > 0 && same < shorter.Length && longer.Remove(same, 1) == shorter;
    }

    [GeneratedRegex(
        @"^(\d+x|\d*x[sl]|sm|lg|fw|ul|li|border|inverse|pulse|beat|beat-fade|fade|bounce|shake|width-auto|(spin|pull|rotate|flip|stack)(-.+)?)$"
    )]
    private static partial Regex Helper();
}
