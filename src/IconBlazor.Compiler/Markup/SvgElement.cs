namespace IconBlazor.Compiler.Markup;

/// <summary>An element with no namespace, or a run of text. Cleaning edits a tree of these in place.</summary>
internal sealed class SvgElement(string name, int line = 0)
{
    public const string TextNode = "#text";

    public string Name { get; set; } = name;

    public int Line { get; } = line;

    /// <summary>The characters of a <see cref="TextNode"/>.</summary>
    public string Text { get; init; } = "";

    /// <summary>Whether this text is CSS.</summary>
    public bool IsCode { get; init; }

    /// <summary>Whether this is an HTML element, inside a <c>foreignObject</c>.</summary>
    public bool IsHtml { get; init; }

    public List<(string Name, string Value)> Attributes { get; private init; } = [];

    public List<SvgElement> Children { get; set; } = [];

    /// <summary>An attribute's value. Setting null removes the attribute.</summary>
    public string? this[string attribute]
    {
        get => IndexOf(attribute) is >= 0 and var index ? Attributes[index].Value : null;
        set
        {
            var index = IndexOf(attribute);
            if (value is null)
            {
                if (index >= 0)
                {
                    Attributes.RemoveAt(index);
                }
            }
            else if (index >= 0)
            {
                Attributes[index] = (attribute, value);
            }
            else
            {
                Attributes.Add((attribute, value));
            }
        }
    }

    /// <summary>The id that <c>href</c> points to within the document.</summary>
    public string? HrefId => this["href"]?.Trim() is ['#', .. var id] ? Uri.UnescapeDataString(id) : null;

    /// <summary>Removes an attribute and returns its value.</summary>
    public string? Take(string attribute)
    {
        var value = this[attribute];
        this[attribute] = null;
        return value;
    }

    /// <summary>This element and all below it, in document order. The list is a snapshot, so the tree may change meanwhile.</summary>
    public List<SvgElement> All()
    {
        var all = new List<SvgElement>();
        Collect(all);
        return all;
    }

    public bool Any(Predicate<SvgElement> predicate)
    {
        foreach (var child in Children)
        {
            if (child.Any(predicate))
            {
                return true;
            }
        }

        return predicate(this);
    }

    /// <summary>Removes the matching descendants, innermost first.</summary>
    public void RemoveAll(Predicate<SvgElement> predicate)
    {
        foreach (var child in Children)
        {
            child.RemoveAll(predicate);
        }

        Children.RemoveAll(predicate);
    }

    /// <summary>As in browsers, the first element with an id wins.</summary>
    public Dictionary<string, SvgElement> IndexIds()
    {
        var ids = new Dictionary<string, SvgElement>();
        foreach (var element in All())
        {
            if (element["id"] is { } id)
            {
                ids.TryAdd(id, element);
            }
        }

        return ids;
    }

    public static SvgElement Css(string css) => new(TextNode) { Text = css, IsCode = true };

    public SvgElement CloneWithoutChildren() =>
        new(Name, Line)
        {
            Text = Text,
            IsCode = IsCode,
            IsHtml = IsHtml,
            Attributes = [.. Attributes],
        };

    public SvgElement Clone()
    {
        var clone = CloneWithoutChildren();
        clone.Children = Children.ConvertAll(child => child.Clone());
        return clone;
    }

    private void Collect(List<SvgElement> all)
    {
        all.Add(this);
        foreach (var child in Children)
        {
            child.Collect(all);
        }
    }

    private int IndexOf(string attribute)
    {
        for (var i = 0; i < Attributes.Count; i++)
        {
            if (Attributes[i].Name == attribute)
            {
                return i;
            }
        }

        return -1;
    }
}
