namespace IconBlazor.Compiler.Markup;

/// <summary>The <c>url(#id)</c> notation.</summary>
internal static class Reference
{
    /// <summary>The id that a value starts by pointing to.</summary>
    public static string? IdIn(string? value)
    {
        if (value is null || !value.StartsWith("url(", StringComparison.OrdinalIgnoreCase) || value.IndexOf(')') is not (> 0 and var close))
        {
            return null;
        }

        return value[4..close].Trim(' ', '"', '\'') is ['#', .. var id] ? Uri.UnescapeDataString(id) : null;
    }

    /// <summary>Every id that some CSS points to.</summary>
    public static IEnumerable<string> AllIn(string css) =>
        !css.Contains("url(") ? [] : css.Split("url(").Skip(1).Select(rest => IdIn("url(" + rest)).OfType<string>();

    /// <summary>The paint to use when the id does not exist.</summary>
    public static string FallbackIn(string value) => value[(value.IndexOf(')') + 1)..].Trim();

    public static string To(string id) => $"url(#{Uri.EscapeDataString(id)})";

    /// <summary>Every id that an element's own attributes point to.</summary>
    public static IEnumerable<string> IdsIn(SvgElement element) =>
        element.Attributes.Select(attribute => IdIn(attribute.Value)).Append(element.HrefId).OfType<string>();
}
