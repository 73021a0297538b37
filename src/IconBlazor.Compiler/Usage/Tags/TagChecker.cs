using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Tags;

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

    /// <returns>The expressions that name the icons of the tags with <c>Inline</c>.</returns>
    public static List<Mention<string>> ReadAll(List<SourceText> code, CodeUsage usage)
    {
        var ours = ViewTags.FindHelpers(code, usage);
        foreach (var source in code)
        {
            ReadMarkedMembers(source, usage);
            if (source.HasExtension(".razor"))
            {
                var tags = Tag.FindAll(source);
                ours.AddRange(tags.Where(tag => IsOurs(tag.Name, matchCase: true)).Select(tag => (tag, source)));
                ReadComponent(source, tags, usage);
            }
        }

        ours.ForEach(found => Read(found.Tag, found.Source, usage));
        return
        [
            .. from found in ours
            where found.Tag.Find("Inline") is { Value: not "false" }
            from name in new[] { found.Tag.Find("Name"), found.Tag.Find("Fallback") }.OfType<TagAttribute>()
            let expression = name.Value.StartsWith('@') ? found.Source.WithAssignments(name.Value) : $"\"{name.Value}\""
            select new Mention<string>(expression, found.Source.PlaceOf(name.Start)),
        ];
    }

    private static void Read(Tag tag, SourceText source, CodeUsage usage)
    {
        usage.Add(Traits.HasIconHead, when: tag.Name.Replace("-", "").EndsWith("IconHead", StringComparison.OrdinalIgnoreCase));
        usage.Add(
            Traits.LoadsLazily,
            when: tag.Find("Loading") is { } loading && !loading.Value.Equals("Eager", StringComparison.OrdinalIgnoreCase)
        );
        if (tag.Find("Name") is not { } name)
        {
            return;
        }

        var names = StringsIn(name, source).Select(text => text with { What = IconName.Normalize(text.What) });
        usage.Tags.Stroked.AddRange(
            (tag.Find("StrokeWidth") ?? (source.HasExtension(".cshtml") ? tag.Find("stroke-width") : null)) is null ? [] : names
        );
        usage.Tags.NameParameters.AddRange(
            name.Value is ['@', .. var member] ? [new(member.Trim('(', ')'), source.PlaceOf(name.Start))] : []
        );
    }

    private static void ReadComponent(SourceText source, List<Tag> tags, CodeUsage usage)
    {
        if (Directive().IsMatch(source.Text))
        {
            usage.Tags.BrowserComponents.Add(new(Path.GetFileNameWithoutExtension(source.Path), new(source.Path)));
        }

        foreach (var tag in tags.Where(tag => char.IsUpper(tag.Name[0])))
        {
            var runsInBrowser = tag.Find("rendermode") is { } mode && BrowserMode().IsMatch(mode.Value);
            foreach (var attribute in tag.Attributes.Where(attribute => attribute.Name != "rendermode"))
            {
                var argument = new Argument(tag.Name[(tag.Name.LastIndexOf('.') + 1)..], attribute.Name, "", false, runsInBrowser);
                var (value, place) = (attribute.Value, source.PlaceOf(attribute.Start));
                var strings = StringsIn(attribute, source)
                    .Select(text => new Mention<Argument>(argument with { Value = text.What }, text.Place));
                var constants = Constant().Matches(value).Select(path => argument with { Value = path.Value, IsConstant = true });
                usage.Tags.Arguments.AddRange(strings.Concat(constants.Select(constant => new Mention<Argument>(constant, place))));
                var isSpelledOut = ChoiceOfNames().IsMatch(value) || source.AssignedStrings.Contains(value.TrimStart('@'));
                if (Expression().IsMatch(value) && !isSpelledOut)
                {
                    usage.Tags.Expressions.Add(new(argument with { Value = value }, place));
                }
            }
        }
    }

    private static void ReadMarkedMembers(SourceText source, CodeUsage usage) =>
        usage.Tags.NameParameters.AddRange(
            MarkedMember().Matches(source.Text).Select(member => new Mention<string>(member.Groups[1].Value, source.PlaceOf(member.Index)))
        );

    // The value itself, the strings in its expression, or what the file assigns to the one variable that it names.
    private static IEnumerable<Mention<string>> StringsIn(TagAttribute attribute, SourceText source)
    {
        var value = attribute.Value;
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

    [GeneratedRegex(@"(?<=[\[,]\s*(?:\w+\.)*)IconName[\],][^{;=]{0,300}?(\w+)\s*[{;=]")]
    private static partial Regex MarkedMember();
}
