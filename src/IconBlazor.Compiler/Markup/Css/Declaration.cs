using System.Text;

namespace IconBlazor.Compiler.Markup.Css;

internal sealed record Declaration(string Name, string Value, bool IsImportant = false)
{
    public bool IsVariable => Name.StartsWith("--", StringComparison.Ordinal);

    /// <summary>Splits a <c>style</c> attribute that has been made safe.</summary>
    public static List<Declaration> ParseList(string? text) => [.. Split(text ?? "", ';').Select(Parse).OfType<Declaration>()];

    public static Declaration? Parse(string text)
    {
        if (text.Split(':', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value])
        {
            return null;
        }

        var bang = value.LastIndexOf('!');
        var isImportant = bang >= 0 && value.AsSpan(bang + 1).Trim().Equals("important", StringComparison.OrdinalIgnoreCase);
        name = name.StartsWith("--", StringComparison.Ordinal) ? name : name.ToLowerInvariant();
        return new(name, isImportant ? value[..bang].TrimEnd() : value, isImportant);
    }

    public override string ToString() => $"{Name}:{Value}{(IsImportant ? "!important" : "")}";

    /// <summary>Null when there is nothing to write.</summary>
    public static string? Format(IEnumerable<Declaration> declarations) =>
        string.Join(';', declarations.Select(declaration => $"{declaration.Name}:{declaration.Value}")) is { Length: > 0 } text
            ? text
            : null;

    /// <summary>Splits at separators outside quotes and brackets, and drops comments.</summary>
    public static List<string> Split(string text, char separator)
    {
        var (parts, part, depth, quote) = (new List<string>(), new StringBuilder(), 0, '\0');
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (quote == '\0' && text.AsSpan(i).StartsWith("/*"))
            {
                i = text.IndexOf("*/", i + 2, StringComparison.Ordinal) is >= 0 and var end ? end + 1 : text.Length;
            }
            else if (c == separator && depth == 0 && quote == '\0')
            {
                parts.Add(part.ToString().Trim());
                part.Clear();
            }
            else
            {
                part.Append(c);
                depth +=
                    quote != '\0' ? 0
                    : c == '(' ? 1
                    : c == ')' && depth > 0 ? -1
                    : 0;
                quote =
                    c == quote ? '\0'
                    : quote == '\0' && c is '"' or '\'' ? c
                    : quote;
            }
        }

        parts.Add(part.ToString().Trim());
        return parts;
    }
}
