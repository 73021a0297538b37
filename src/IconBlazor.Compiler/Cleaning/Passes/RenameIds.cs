using System.Text;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Passes;

/// <summary>Numbers the ids and animation names in use, and drops the rest.</summary>
internal sealed partial class RenameIds
{
    private readonly IdNames _names = new();

    public static void Run(Drawing drawing)
    {
        var elements = drawing.Root.All();
        if (drawing.IsAnimated || elements.Exists(element => element["id"] is not null))
        {
            new RenameIds().Rename(drawing, elements);
        }
    }

    [GeneratedRegex(@"[^\s,()]+")]
    private static partial Regex Word();

    private void Rename(Drawing drawing, List<SvgElement> elements)
    {
        foreach (var element in elements)
        {
            for (var i = 0; i < element.Attributes.Count; i++)
            {
                var (name, value) = element.Attributes[i];
                element.Attributes[i] = (
                    name,
                    name switch
                    {
                        "href" when element.HrefId is { } id => "#" + NameFor(id),
                        "begin" or "end" => IdNames.InTimes(value, NameFor),
                        "style" => Declaration.Format(
                            Declaration.ParseList(value).Select(declaration => RenameAnimations(declaration, drawing))
                        ) ?? "",
                        not "id" when Reference.IdIn(value) is { } id => Reference.To(NameFor(id)),
                        _ => value,
                    }
                );
            }
        }

        var seen = new HashSet<string>();
        foreach (var element in elements)
        {
            element["id"] = element["id"] is { } id && seen.Add(id) ? _names.Find(id) : null;
        }

        if (drawing.Keyframes.Count > 0)
        {
            drawing.Root.Children.Insert(0, new("style") { Children = [SvgElement.Css(WriteKeyframes(drawing))] });
        }
    }

    private string NameFor(string id) => _names.For(id);

    private Declaration RenameAnimations(Declaration declaration, Drawing drawing)
    {
        string Rename(Match word) =>
            drawing.Keyframes.Exists(keyframes => keyframes.Name == word.Value) ? NameFor("@" + word.Value) : word.Value;
        return declaration.Name is "animation" or "animation-name"
            ? declaration with
            {
                Value = Word().Replace(declaration.Value, Rename),
            }
            : declaration;
    }

    private string WriteKeyframes(Drawing drawing)
    {
        var css = new StringBuilder();
        foreach (var (name, frames) in drawing.Keyframes)
        {
            css.Append("@keyframes ").Append(NameFor("@" + name)).Append('{');
            foreach (var (key, declarations) in frames)
            {
                css.Append(key).Append('{').Append(Declaration.Format(declarations)).Append('}');
            }

            css.Append('}');
        }

        return css.ToString();
    }
}
