namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Reads what a tag of one of our components asks for.</summary>
internal static class TagChecker
{
    private static readonly string[] Names = ["Icon", "IconWithLabel", "IconHead"];

    /// <summary>A component's tag must match in case, and a tag helper's need not.</summary>
    public static bool IsOurs(string tag, bool matchCase = false) =>
        Names.Contains(tag.Replace("IconBlazor.", ""), matchCase ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    public static void Read(Tag tag, SourceText source, CodeUsage usage)
    {
        TagAttribute? Find(string name) => tag.Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        usage.ImportsComponents |= tag.Name.StartsWith("IconBlazor.", StringComparison.Ordinal);
        usage.HasIconHead |= tag.Name.EndsWith("IconHead", StringComparison.OrdinalIgnoreCase);
        usage.LoadsLazily |= Find("Loading") is { } loading && !source.Slice(loading.Start, loading.End).Equals("Eager", StringComparison.OrdinalIgnoreCase);

        var names = NamesIn(Find("Name"), source);
        var fallbacks = NamesIn(Find("Fallback"), source);
        usage.Literals.AddRange([.. names, .. fallbacks]);
        usage.Required.AddRange([.. names, .. fallbacks]);
        usage.Stroked.AddRange(Find("StrokeWidth") is null ? [] : names);
    }

    private static List<Mention<string>> NamesIn(TagAttribute? attribute, SourceText source)
    {
        if (attribute is null || attribute.Start >= attribute.End)
        {
            return [];
        }

        var value = source.Slice(attribute.Start, attribute.End);
        var spans = !value.Contains('@') ? [(0, value.Length)] : value.StartsWith("@(", StringComparison.Ordinal) ? Results(value) : [];
        return spans.ConvertAll(span => new Mention<string>(IconName.Normalize(value[span.Start..span.End]), source.PlaceOf(attribute.Start + span.Start)));
    }

    // The strings that an expression can end in: the whole of it, or a branch of ?:, ?? or switch.
    // A string that is compared, joined or passed to a method is none.
    private static List<(int Start, int End)> Results(string expression)
    {
        var (results, brackets, depth) = (new List<(int, int)>(), new Stack<bool>(), 0);
        for (var i = 1; i < expression.Length; i++)
        {
            var before = expression.AsSpan(0, i).TrimEnd();
            var isResultPosition = before is "@" or [.., '?' or ':' or '('] || before.EndsWith("=>");
            if (expression[i] is '(' or '[' or '{')
            {
                brackets.Push(expression[i] == '{' ? before.EndsWith("switch") : expression[i] == '(' && isResultPosition);
                depth += brackets.Peek() ? 0 : 1;
            }
            else if (expression[i] is ')' or ']' or '}' && brackets.TryPop(out var passesResult))
            {
                depth -= passesResult ? 0 : 1;

                // In (a ? "x" : "y") + z, the branches are only parts of a name.
                if (passesResult && expression.AsSpan(i + 1).TrimStart() is not ([] or [')' or ':' or ',' or '}', ..]))
                {
                    results.Clear();
                }
            }
            else if (expression[i] == '"')
            {
                var end = expression.IndexOf('"', i + 1);
                var text = expression.AsSpan(i, Math.Max(end - i, 0));
                if (end < 0 || (expression[i - 1] == '$' && text.Count('{') != text.Count('}')) || expression[end - 1] == '\\')
                {
                    return [];
                }

                if (depth == 0 && isResultPosition && end > i + 1 && expression.AsSpan(end + 1).TrimStart() is [')' or ':' or ',' or '}', ..])
                {
                    results.Add((i + 1, end));
                }

                i = end;
            }
        }

        return results;
    }
}
