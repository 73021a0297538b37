using System.Security.Cryptography;
using System.Text;

namespace IconBlazor.EndToEnd.Tests.Grid;

/// <summary>A way to draw an icon. In its markup, NAME stands for the icon's name, and DASHED for the name with a dash for its colon.</summary>
internal sealed record Way(string Id, string Markup)
{
    public static readonly Way[] InComponents =
    [
        new("icon", """<Icon Name="NAME" />""") { HasFallback = true },
        new("sized", """<Icon Name="NAME" Size="32" Title="Title" />""") { HasFallback = true },
        new("label", """<IconWithLabel Name="NAME" Label="Label" HideLabel="true" />""") { HasFallback = true },
        new("lazy", """<Icon Name="NAME" Loading="Lazy" />""") { HasFallback = true },
        new("inline", """<Icon Name="NAME" Inline="true" />""") { HasFallback = true },
        new("markup", """@((MarkupString)IconCatalog.GetMarkup("NAME", "32"))"""),
        new("constant", """<svg width="32" height="32">@((MarkupString)IconSvg.PASCAL)</svg>"""),
        new("svg", """<span class="fill">@((MarkupString)IconCatalog.GetSvg("NAME"))</span>"""),
        new("uri", """<img width="32" height="32" src="@IconCatalog.GetDataUri("NAME")" />"""),
        new("class", """<i class="DASHED"></i>""") { IsCss = true },
        new("variable", """<span class="fill" style="background:var(--ib-DASHED) 0/100% 100%"></span>""") { IsCss = true },
    ];

    public static readonly Way[] InViews =
    [
        new("helper", """<icon name="NAME" />""") { HasFallback = true },
        new("helper-label", """<icon-with-label name="NAME" label="Label" hide-label />""") { HasFallback = true },
        new("helper-lazy", """<icon name="NAME" loading="Lazy" />""") { HasFallback = true },
        new("helper-inline", """<icon name="NAME" inline="true" />""") { HasFallback = true },
        new("raw", """@Html.Raw(IconCatalog.GetMarkup("NAME", "32"))"""),
        new("raw-constant", """<svg width="32" height="32">@Html.Raw(IconSvg.PASCAL)</svg>"""),
        new("view-uri", """<img width="32" height="32" src="@IconCatalog.GetDataUri("NAME")" />"""),
        new("view-class", """<i class="DASHED"></i>""") { IsCss = true },
    ];

    public bool HasFallback { get; init; }

    /// <summary>A page has one rule for each class and variable, which a build writes.</summary>
    public bool IsCss { get; init; }
}

internal enum Naming
{
    Own,
    Alias,
    Fallback,

    /// <summary>The library has the icon, and the app has another of that name.</summary>
    Overridden,

    /// <summary>Every library has an icon of this name.</summary>
    Shared,

    /// <summary>Only the app has the icon.</summary>
    Supplied,
}

/// <summary>One icon of the grid. Each has a file of its own, so that no cell keeps another cell's icon from being pruned.</summary>
internal sealed record Cell(string Project, Way Way, Naming Naming)
{
    public const string App = "App";

    public string Id => $"{Project}-{Way.Id}-{Naming}".ToLowerInvariant();

    public string Name => (Naming == Naming.Shared ? $"close-{Way.Id}" : $"{Project}:{Way.Id}-{Naming}").ToLowerInvariant();

    public string File => $"Icons/{Name.Replace(':', '/')}{(Naming == Naming.Alias ? "-target" : "")}.svg";

    /// <summary>The project whose file the cell must show.</summary>
    public string Owner => Naming is Naming.Overridden or Naming.Supplied ? App : Project;

    public string Markup
    {
        get
        {
            var pascal = string.Join(
                '.',
                Name.Split(':').Select(part => string.Concat(part.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])))
            );
            var markup =
                Naming == Naming.Fallback ? Way.Markup.Replace("\"NAME\"", "\"@(new string('x', 3))\" Fallback=\"NAME\"") : Way.Markup;
            return $"""<div id="{Id}">{markup.Replace("NAME", Name).Replace("DASHED", Name.Replace(':', '-')).Replace("PASCAL", pascal)}</div>""";
        }
    }

    public static IEnumerable<Cell> Of(string project, IEnumerable<Way> ways) =>
        from way in ways
        from naming in Enum.GetValues<Naming>()
        where
            naming switch
            {
                Naming.Fallback => way.HasFallback,
                Naming.Overridden => project != App,
                Naming.Shared => project != App && !way.IsCss,
                Naming.Supplied => project != App && way.Id == "variable",
                _ => true,
            }
        select new Cell(project, way, naming);

    /// <summary>A colour that no other file has, and that is far from white and black.</summary>
    public string ColorIn(string project, int edition = 0) =>
        "#"
        + string.Concat(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{project}/{File}/{edition}")).Take(3).Select(part => $"{32 + (part * 3 / 4):x2}")
        );
}
