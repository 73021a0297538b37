using ExCSS;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>Matches ExCSS's selectors against one tree. States such as <c>:hover</c> never match.</summary>
internal sealed class SelectorMatcher
{
    private readonly Dictionary<SvgElement, (SvgElement Parent, int Index)> _places = [];
    private int _steps;

    public SelectorMatcher(SvgElement root)
    {
        foreach (var parent in root.All())
        {
            for (var i = 0; i < parent.Children.Count; i++)
            {
                _places[parent.Children[i]] = (parent, i);
            }
        }
    }

    public bool Matches(ISelector selector, SvgElement element)
    {
        Step();
        return selector switch
        {
            AllSelector => true,
            ClassSelector s => HasWord(element["class"], s.Class),
            IdSelector s => element["id"] == s.Id,
            TypeSelector s => element.Name == s.Name,
            IAttrSelector s => element[s.Attribute] is { } value && MatchesAttribute(s, value),
            CompoundSelector compound => compound.All(part => Matches(part, element)),
            ComplexSelector complex => MatchesChain([.. complex], complex.Length - 1, element),
            ChildSelector nth => IsNth(
                Position(element, nth is LastChildSelector or LastTypeSelector, nth is FirstTypeSelector or LastTypeSelector),
                nth
            ),
            PseudoClassSelector pseudo => MatchesPseudoClass(pseudo.Class, element),
            _ => false,
        };
    }

    public void Step(int count = 1) => Limits.Check(_steps += count, Limits.SelectorSteps, "steps to match its CSS selectors");

    private static bool HasWord(string? words, string word) =>
        words is not null && words.Contains(word) && words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Contains(word);

    private static bool IsNth(int position, ChildSelector nth) =>
        nth.Step == 0
            ? position == nth.Offset
            : ((long)position - nth.Offset) % nth.Step == 0 && ((long)position - nth.Offset) / nth.Step >= 0;

    private static bool MatchesAttribute(IAttrSelector selector, string value) =>
        selector switch
        {
            AttrMatchSelector => value == selector.Value,
            AttrListSelector => HasWord(value, selector.Value),
            AttrBeginsSelector => value.StartsWith(selector.Value, StringComparison.Ordinal),
            AttrEndsSelector => value.EndsWith(selector.Value, StringComparison.Ordinal),
            AttrContainsSelector => value.Contains(selector.Value),
            AttrHyphenSelector => (value + "-").StartsWith(selector.Value + "-", StringComparison.Ordinal),
            _ => selector is AttrAvailableSelector,
        };

    private bool MatchesPseudoClass(string name, SvgElement element) =>
        name switch
        {
            "root" => !_places.ContainsKey(element),
            "first-child" or "first-of-type" => Position(element, fromEnd: false, name == "first-of-type") == 1,
            "last-child" or "last-of-type" => Position(element, fromEnd: true, name == "last-of-type") == 1,
            "only-child" => !Siblings(element, -1).Any() && !Siblings(element, 1).Any(),
            _ => false,
        };

    private bool MatchesChain(CombinatorSelector[] chain, int last, SvgElement element)
    {
        if (!Matches(chain[last].Selector, element))
        {
            return false;
        }

        return last == 0
            || (
                chain[last - 1].Delimiter switch
                {
                    ">" => Ancestors(element).Take(1),
                    "+" => Siblings(element, -1).Take(1),
                    "~" => Siblings(element, -1),
                    _ => Ancestors(element),
                }
            ).Any(other => MatchesChain(chain, last - 1, other));
    }

    private int Position(SvgElement element, bool fromEnd, bool ofType) =>
        1 + Siblings(element, fromEnd ? 1 : -1).Count(sibling => !ofType || sibling.Name == element.Name);

    private IEnumerable<SvgElement> Ancestors(SvgElement element)
    {
        for (; _places.TryGetValue(element, out var place); element = place.Parent)
        {
            yield return place.Parent;
        }
    }

    private IEnumerable<SvgElement> Siblings(SvgElement element, int direction)
    {
        if (!_places.TryGetValue(element, out var place))
        {
            yield break;
        }

        for (var i = place.Index + direction; i >= 0 && i < place.Parent.Children.Count; i += direction)
        {
            Step();
            if (place.Parent.Children[i].Name != SvgElement.TextNode)
            {
                yield return place.Parent.Children[i];
            }
        }
    }
}
