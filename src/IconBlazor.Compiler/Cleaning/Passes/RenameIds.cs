using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>
/// Numbers the ids and animation names in use behind one prefix, and drops the rest. Whoever puts the icon in
/// a page or a sprite replaces the prefix with one of their own.
/// </summary>
internal sealed partial class RenameIds
{
    public const string Prefix = "_ib_";

    private readonly Dictionary<string, string> _names = [];

    public static void Run(Drawing drawing)
    {
        var elements = drawing.Root.All();
        if (drawing.IsAnimated || elements.Exists(element => element["id"] is not null))
        {
            new RenameIds().Rename(drawing, elements);
        }
    }

    // The id in a time such as "spin.end-1s"; "1.5s" has none.
    [GeneratedRegex(@"(?<=^|;)\s*(?![-+]?[\d.])([^;]+?)\.(?=[A-Za-z])")]
    private static partial Regex TimeBase();

    [GeneratedRegex(@"[^\s,()]+")]
    private static partial Regex Word();

    private void Rename(Drawing drawing, List<SvgElement> elements)
    {
        foreach (var element in elements)
        {
            for (var i = 0; i < element.Attributes.Count; i++)
            {
                var (name, value) = element.Attributes[i];
                element.Attributes[i] = (name, name switch
                {
                    "href" when element.HrefId is { } id => "#" + NameFor(id),
                    "begin" or "end" => TimeBase().Replace(value, match => NameFor(match.Groups[1].Value) + "."),
                    "style" => Declaration.Format(Declaration.ParseList(value).Select(declaration => RenameAnimations(declaration, drawing))) ?? "",
                    not "id" when Reference.IdIn(value) is { } id => Reference.To(NameFor(id)),
                    _ => value,
                });
            }
        }

        var seen = new HashSet<string>();
        foreach (var element in elements)
        {
            element["id"] = element["id"] is { } id && seen.Add(id) ? _names.GetValueOrDefault(id) : null;
        }

        if (drawing.Keyframes.Count > 0)
        {
            drawing.Root.Children.Insert(0, new("style") { Children = [new(SvgElement.TextNode) { Text = WriteKeyframes(drawing) }] });
        }
    }

    private string NameFor(string id) => _names.TryGetValue(id, out var name) ? name : _names[id] = Prefix + _names.Count;

    private Declaration RenameAnimations(Declaration declaration, Drawing drawing)
    {
        string Rename(Match word) => drawing.Keyframes.Exists(keyframes => keyframes.Name == word.Value) ? NameFor("@" + word.Value) : word.Value;
        return declaration.Name is "animation" or "animation-name" ? declaration with { Value = Word().Replace(declaration.Value, Rename) } : declaration;
    }

    private string WriteKeyframes(Drawing drawing)
    {
        var css = new StringBuilder();
        foreach (var (name, frames) in drawing.Keyframes)
        {
            css.Append("@keyframes ").Append(NameFor("@" + name)).Append('{');
            foreach (var (key, declarations) in frames.Where(frame => ValueSafety.IsSafeInCss(frame.Key)))
            {
                css.Append(key).Append('{').Append(Declaration.Format(declarations)).Append('}');
            }

            css.Append('}');
        }

        return css.ToString();
    }
}
