using System.Text;

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>The custom properties that the file sets at an element. Any other is the page's to set.</summary>
internal sealed class CssVariables(Dictionary<string, string> own, CssVariables? parent)
{
    private int _steps;

    /// <summary>Replaces each <c>var()</c> that the file defines. Null where they form a cycle.</summary>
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

            // Our own variables are in what we export, and stand for their fallback. Counting steps stops cycles, and values that double.
            var isOurs = parts[0].StartsWith("--icon-", StringComparison.Ordinal) && parts.Length > 1;
            var found = Find(parts[0]) ?? (isOurs ? parts[1] : null);
            if (++_steps > Limits.CssVariableSteps || Substitute(found ?? parts.ElementAtOrDefault(1) ?? "") is not { } text)
            {
                return null;
            }

            result.Append(found is not null ? text : $"var({parts[0]},{text})");
        }

        return result.Append(value, end, value.Length - end).ToString();
    }

    private string? Find(string name) => own.GetValueOrDefault(name) ?? parent?.Find(name);
}
