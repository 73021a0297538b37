namespace IconBlazor.Compiler.Sources.Collections;

/// <summary>A sheet of symbols, of views onto one drawing, or of groups or nested <c>svg</c> elements with ids.</summary>
internal sealed class SpriteSheetReader(SvgElement root)
{
    private readonly Dictionary<string, SvgElement> _ids = root.IndexIds();
    private readonly List<SvgElement> _styles = root.All()
        .Where(element => element.Name is "svg" or "defs")
        .SelectMany(element => element.Children)
        .Where(IsSharedStyle)
        .ToList();

    public static IconCollection? TryRead(SvgElement root)
    {
        List<SvgElement> Named(string name) =>
            root.All().FindAll(element => element.Name == name && element["id"] is not null && element != root);
        if (Named("view") is { Count: > 0 } views && (views.Count > 1 || root["viewBox"] is null))
        {
            return new(null, views.ConvertAll(view => (view["id"]!, (Func<string>)(() => Frame(root, view)))));
        }

        // An ordinary icon may define symbols too, but then it has a size and draws something.
        var isPicture = root.Children.Exists(Draws) && (root["viewBox"] is not null || Numbers.ParseLength(root["width"]) > 0);
        var isStack =
            root.Any(element => element.Name == "style" && !IsSharedStyle(element)) && root.Children.Exists(child => child.Name == "svg");
        var entries =
            isStack ? Named("svg")
            : isPicture ? []
            : Named("symbol") is [_, ..] symbols ? symbols
            : Groups(root);
        var reader = entries.Count > 0 ? new SpriteSheetReader(root) : null;
        return reader is null ? null : new(null, entries.ConvertAll(entry => (entry["id"]!, (Func<string>)(() => reader.Extract(entry)))));
    }

    // Outside defs, groups with ids are as likely the layers of one icon.
    private static List<SvgElement> Groups(SvgElement root)
    {
        var drawn = root.Children.FindAll(Draws);
        var entries =
            drawn.Count == 0 ? root.Children.Where(child => child.Name == "defs").SelectMany(defs => defs.Children)
            : drawn.TrueForAll(child => child.Name == "svg" && child["id"] is not null) ? drawn
            : [];
        return [.. entries.Where(entry => entry.Name is "g" or "svg" && entry["id"] is not null)];
    }

    private static bool IsSharedStyle(SvgElement element) =>
        element.Name == "style" && !element.Children.Exists(text => text.Text.Contains(":target"));

    public static bool Draws(SvgElement element) =>
        element.Name is "g" or "a" or "switch"
            ? element.Children.Exists(Draws)
            : Vocabulary.Shapes.Contains(element.Name) || element.Name is "use" or "svg" or "image" or "text";

    private static string Frame(SvgElement root, SvgElement view)
    {
        var icon = root.CloneWithoutChildren();
        icon["width"] = icon["height"] = icon["id"] = null;
        icon["viewBox"] = view["viewBox"];

        // Other icons' tiles lie outside the view, and would only add bytes and colours.
        var frame = Box.Parse(view["viewBox"])?.Inflate(-0.001);
        icon.Children = root.Children.FindAll(child =>
            child.Name != "view"
            && !(
                child.Name == "svg"
                && child["transform"] is null
                && frame?.Touches(new(child.Number("x"), child.Number("y"), child.Number("width", 1e9), child.Number("height", 1e9)))
                    == false
            )
        );
        return SvgWriter.WriteDocument(icon);
    }

    private string Extract(SvgElement entry)
    {
        var icon = entry.CloneWithoutChildren();
        icon["id"] = icon["x"] = icon["y"] = null;
        icon["viewBox"] ??= entry["width"] is null ? root["viewBox"] : null;
        if (entry.Name == "g")
        {
            // Libraries that read such sheets assume that a group is 24 units wide and high.
            var whole = Numbers.ParseLength(root["width"]) is > 0 and var width
                ? $"0 0 {width} {Numbers.ParseLength(root["height"]) ?? width}"
                : "0 0 24 24";
            var group = icon.CloneWithoutChildren();
            group.Children = entry.Children;
            icon = new("svg") { ["viewBox"] = group.Take("viewBox") ?? whole };
            entry = new("g") { Children = [group] };
        }
        var borrowed = new SvgElement("defs") { Children = [.. _styles] };
        var included = entry.All().ToHashSet();
        var pending = new Queue<SvgElement>([.. included, .. _styles]);
        while (pending.TryDequeue(out var element))
        {
            var styled = element.Name == "style" ? string.Concat(element.Children.Select(text => text.Text)) : element["style"] ?? "";
            foreach (var id in Reference.IdsIn(element).Concat(Reference.AllIn(styled)))
            {
                if (_ids.TryGetValue(id, out var target) && target != root && !included.Contains(target))
                {
                    borrowed.Children.Add(target);
                    target.All().FindAll(included.Add).ForEach(pending.Enqueue);
                }
            }
        }

        icon.Children = borrowed.Children.Count > 0 ? [.. entry.Children, borrowed] : entry.Children;
        return SvgWriter.WriteDocument(icon);
    }
}
