using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads what a tag asks of the build. Whether its names exist is for the analyzer to say.</summary>
internal static partial class TagChecker
{
    private static readonly string[] Names = ["Icon", "IconWithLabel", "IconHead"];

    private static readonly string[] HelperNames = [.. Names, "icon-with-label", "icon-head"];

    /// <summary>A component's tag must match in case, and a tag helper's need not.</summary>
    public static bool IsOurs(string tag, bool matchCase = false) =>
        matchCase
            ? Names.Contains(tag.Replace("IconBlazor.", ""))
            : HelperNames.Contains(tag.Replace("IconBlazor.", ""), StringComparer.OrdinalIgnoreCase);

    /// <summary>For one of our own tags.</summary>
    public static void Read(Tag tag, SourceText source, CodeUsage usage)
    {
        usage.HasIconHead |= tag.Name.Replace("-", "").EndsWith("IconHead", StringComparison.OrdinalIgnoreCase);
        usage.LoadsLazily |= tag.Find("Loading") is { } loading && !loading.In(source).Equals("Eager", StringComparison.OrdinalIgnoreCase);
        if (tag.Find("Inline") is { } inline && inline.In(source) != "false")
        {
            foreach (var attribute in new[] { tag.Find("Name"), tag.Find("Fallback") }.OfType<TagAttribute>())
            {
                var value = attribute.In(source);
                TokenFinder.AddInline(value.StartsWith('@') ? value : $"\"{value}\"", source, attribute.Start, usage);
            }
        }

        if (tag.Find("Name") is not { } name)
        {
            return;
        }

        var names = StringsIn(name, source).Select(text => text with { What = IconName.Normalize(text.What) });
        usage.Stroked.AddRange((tag.Find("StrokeWidth") ?? (source.IsView ? tag.Find("stroke-width") : null)) is null ? [] : names);
        usage.NameParameters.AddRange(
            name.In(source) is ['@', .. var member] ? [new(member.Trim('(', ')'), source.PlaceOf(name.Start))] : []
        );
    }

    /// <summary>For a component's file, with all of its tags.</summary>
    public static void ReadComponent(SourceText source, List<Tag> tags, CodeUsage usage)
    {
        if (Directive().IsMatch(source.Span))
        {
            usage.BrowserComponents.Add(new(Path.GetFileNameWithoutExtension(source.Path), new(source.Path)));
        }

        foreach (var tag in tags.Where(tag => char.IsUpper(tag.Name[0])))
        {
            var runsInBrowser = tag.Find("rendermode") is { } mode && BrowserMode().IsMatch(mode.In(source));
            foreach (var attribute in tag.Attributes.Where(attribute => attribute.Name != "rendermode"))
            {
                var argument = new Argument(tag.Name[(tag.Name.LastIndexOf('.') + 1)..], attribute.Name, "", false, runsInBrowser);
                var (value, place) = (attribute.In(source), source.PlaceOf(attribute.Start));
                var strings = StringsIn(attribute, source)
                    .Select(text => new Mention<Argument>(argument with { Value = text.What }, text.Place));
                var constants = Constant().Matches(value).Select(path => argument with { Value = path.Value, IsConstant = true });
                usage.Arguments.AddRange(strings.Concat(constants.Select(constant => new Mention<Argument>(constant, place))));
                var isSpelledOut = ChoiceOfNames().IsMatch(value) || source.AssignedStrings.Contains(value.TrimStart('@'));
                if (Expression().IsMatch(value) && !isSpelledOut)
                {
                    usage.Expressions.Add(new(argument with { Value = value }, place));
                }
            }
        }
    }

    public static void ReadMarkedMembers(SourceText source, CodeUsage usage)
    {
        foreach (
            var member in source.Span.Contains("IconName]", StringComparison.Ordinal)
            || source.Span.Contains("[IconName,", StringComparison.Ordinal)
                ? MarkedMember().Matches(source.Span.ToString())
                : Enumerable.Empty<Match>()
        )
        {
            usage.NameParameters.Add(new(member.Groups[1].Value, source.PlaceOf(member.Index)));
        }
    }

    // The value itself, the strings in its expression, or what the file assigns to the one variable that it names.
    private static IEnumerable<Mention<string>> StringsIn(TagAttribute attribute, SourceText source)
    {
        var value = attribute.In(source);
        if (!value.Contains('@'))
        {
            return [new(value, source.PlaceOf(attribute.Start))];
        }

        var strings = Quoted()
            .Matches(value)
            .Select(text => new Mention<string>(text.Groups[1].Value, source.PlaceOf(attribute.Start + text.Index + 1)));
        return strings.Concat(
            source.AssignedStrings[value.TrimStart('@')].Select(text => new Mention<string>(text, source.PlaceOf(attribute.Start)))
        );
    }

    [GeneratedRegex(@"(?<!==\s*|!=\s*|\$)""([^""\s]+)""(?!\s*(==|!=|=>|\+))")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"(?<=\bIconNames\.)[\w.]+")]
    private static partial Regex Constant();

    [GeneratedRegex("""^@\(?([^?]+\?\s*("[^"]*"|IconNames[\w.]+)\s*:)*\s*("[^"]*"|IconNames[\w.]+)\s*\)?$""")]
    private static partial Regex ChoiceOfNames();

    // A parameter that is not a string takes C# with no @.
    [GeneratedRegex(@"@|^new\b|^\[|^(?!true$|false$)[A-Za-z_][\w.?!]*(\(.*\))?$")]
    private static partial Regex Expression();

    [GeneratedRegex(@"@rendermode\s[^\n]*Interactive(WebAssembly|Auto)")]
    private static partial Regex Directive();

    [GeneratedRegex("WebAssembly|Auto")]
    private static partial Regex BrowserMode();

    [GeneratedRegex(@"\bIconName[\],][^{;=]*?(\w+)\s*[{;=]")]
    private static partial Regex MarkedMember();
}
