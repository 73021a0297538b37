using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace IconBlazor.Analyzers;

/// <summary>Razor maps expressions back to their file, but not an attribute's plain text. That is looked up in the file itself.</summary>
internal sealed class RazorLocator(SyntaxTree tree, ImmutableArray<AdditionalText> files)
{
    private readonly HashSet<int> _reported = [];

    public Location Locate(ExpressionSyntax result, Flow flow, ISymbol target, string value)
    {
        var location = result.GetLocation();
        var path = tree.GetRoot()
            .GetLeadingTrivia()
            .Select(trivia => trivia.GetStructure())
            .OfType<PragmaChecksumDirectiveTriviaSyntax>()
            .FirstOrDefault()
            ?.File.Text.Trim('"');
        var isExpression = tree.GetLineVisibility(result.SpanStart) == LineVisibility.Visible && location.GetMappedLineSpan().HasMappedPath;
        if (
            isExpression
            || result is not LiteralExpressionSyntax
            || files.FirstOrDefault(file => file.Path == path)?.GetText() is not { } text
        )
        {
            return location;
        }

        // The attribute may stand in other tags too, so those of the member's own type come first, and of those the qualified.
        var pattern =
            $@"@\*[\s\S]*?\*@|<!--[\s\S]*?-->|\s{Regex.Escape(flow.Parameter ?? target.Name)}\s*=\s*[""']?(?<value>{Regex.Escape(value)})[""'\s/>]";
        var source = text.ToString();
        var owner = target.ContainingType.Name is "IconBase" or "IconTagHelperBase"
            ? "Icon(-?With-?Label)?"
            : Regex.Escape(target.ContainingType.Name);
        var space = Regex.Escape(target.ContainingNamespace.ToDisplayString());
        bool IsIn(string tag, Group value) =>
            new Regex($@"\G<{tag}\s", RegexOptions.IgnoreCase).IsMatch(source, Math.Max(source.LastIndexOf('<', value.Index), 0));
        var found = Regex
            .Matches(source, pattern, RegexOptions.IgnoreCase)
            .Cast<Match>()
            .Select(match => match.Groups["value"])
            .Where(group => group.Success)
            .OrderBy(group =>
                IsIn($@"{space}\.{owner}", group) ? 0
                : IsIn(owner, group) ? 1
                : 2
            )
            .FirstOrDefault(group => _reported.Add(group.Index));
        var span = found is null ? default : new TextSpan(found.Index, found.Length);
        return Location.Create(path!, span, text.Lines.GetLinePositionSpan(span));
    }
}
