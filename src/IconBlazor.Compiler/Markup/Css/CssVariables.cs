using System.Text;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>The custom properties in scope at an element. An icon sees only its own, as it would in an <c>img</c>.</summary>
internal sealed class CssVariables(Dictionary<string, string> own, CssVariables? parent)
{
    private int _steps;

    /// <summary>Replaces each <c>var()</c>. Null if one has neither a value nor a fallback.</summary>
    public string? Resolve(string value)
    {
        _steps = 0;
        return Substitute(value);
    }

    private string? Substitute(string value)
    {
        var start = value.IndexOf("var(", StringComparison.OrdinalIgnoreCase);
        if (start < 0)
        {
            return value;
        }

        var (result, end) = (new StringBuilder(), 0);
        for (; start >= 0; start = value.IndexOf("var(", end, StringComparison.OrdinalIgnoreCase))
        {
            result.Append(value, end, start - end);
            var arguments = Declaration.Split(value[(start + 4)..], ')')[0];
            var close = value.IndexOf(')', Math.Min(start + 4 + arguments.Length, value.Length));
            end = close >= 0 ? close + 1 : value.Length;
            var parts = arguments.Split(',', 2, StringSplitOptions.TrimEntries);

            // Counting steps stops both cycles and values that double at every level.
            if (++_steps > Limits.CssVariableSteps || (Find(parts[0]) ?? parts.ElementAtOrDefault(1)) is not { } found || Substitute(found) is not { } text)
            {
                return null;
            }

            result.Append(text);
        }

        return result.Append(value, end, value.Length - end).ToString();
    }

    private string? Find(string name) => own.GetValueOrDefault(name) ?? parent?.Find(name);
}
