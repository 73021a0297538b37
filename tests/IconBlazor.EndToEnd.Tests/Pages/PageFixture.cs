namespace IconBlazor.EndToEnd.Tests.Pages;

/// <summary>One app that serves its files with UseStaticFiles, and has a page for each kind of surroundings.</summary>
public sealed class PageFixture : IAsyncLifetime
{
    private static readonly Dictionary<string, string> Icons = new()
    {
        ["plain"] = "<path d='M1 1h22v22H1z'/>",
        ["line"] = "<path d='M0 12h24' stroke='#000' fill='none'/>",
        ["two"] = "<path d='M0 0h12v24H0z' fill='#c00'/><path d='M12 0h12v24H12z' fill='#00c'/>",
        ["shaded"] =
            "<linearGradient id='g'><stop stop-color='#c00'/><stop offset='1' stop-color='#cc0001'/></linearGradient><path d='M0 0h24v24H0z' fill='url(#g)'/>",
        ["written"] = "<style>.a{fill:#c00}</style><path class='a' d='M0 0h12v24H0z'/><path d='M12 0h12v24H12z' style='fill:#00c'/><text/>",
        ["unit"] = "<text x='12' y='16' text-anchor='middle' font-family='sans-serif' font-size='11'>mm</text>",
        ["nested"] =
            "<svg x='2' y='2' width='20' height='12' viewBox='0 0 10 6'><path d='M0 0h10v6H0z' fill='none' stroke='#000'/></svg><circle r='.1em'/>",
        ["selectors"] =
            "<style>div path{fill:#d00}text{fill:#000;font-weight:bold}</style><path d='M2 2h9v14H2z' transform='rotate(9)'/><text x='12' y='20'>a</text>",
        ["marked"] = "<marker id='m'/><path d='M0 12h24' stroke='#000' marker-end='url(#m)'/>",
        ["classed"] = "<style>.a{stroke:#000;stroke-width:1}</style><path class='a' d='M0 12h24'/><text/>",
        ["scheme"] = "<style>:root{color-scheme:dark}</style><path d='M0 0h24v24H0z' fill='light-dark(#c00,#00c)'/>",
    };

    /// <summary>Each is a disc that reaches past a frame of 24 by 12.</summary>
    public static readonly Dictionary<string, string> Discs = new()
    {
        ["clipped"] =
            "<clipPath id='c'><rect width='24' height='12'/></clipPath><circle clip-path='url(#c)' cx='12' cy='6' r='8' fill='#c00'/>",
        ["spilled"] = "<circle cx='12' cy='6' r='8.5' fill='#c00'/>",
        ["turned"] = "<path d='M6 0h12v12H6z' transform='rotate(45 12 6)' fill='#c00'/>",
        ["shaded"] =
            "<linearGradient id='g'><stop stop-color='#c00'/><stop offset='1' stop-color='#cc0001'/></linearGradient><circle cx='12' cy='6' r='11' fill='url(#g)'/>",
        ["written"] = "<circle cx='12' cy='6' r='.7em' fill='#c00'/>",
        ["pictured"] = "<circle cx='12' cy='6' r='.7em' fill='#c00'/><circle r='1' fill='#00c'/>",
    };

    public static readonly string[] Modes = ["sprite", "font", "inline"];

    private Server _server;

    internal Workbench Bench { get; } = new();

    public string Url => _server.Url;

    public async Task InitializeAsync()
    {
        var app = Bench.CreateApp("", "--interactivity", "None");
        Bench.Folder.Edit($"{app}/Program.cs", "app.MapStaticAssets();", "app.UseStaticFiles();");
        Bench.Folder.Edit(
            $"{app}/{app}.csproj",
            "</Project>",
            $"""
            <ItemGroup>
              {string.Concat(Modes.Select(mode => $"""<IconSet Include="wwwroot/art" Name="{mode}" Mode="{mode}" />"""))}
              <IconKeep Include="sprite:*;font:*;inline:*" /><IconClasses Include="sprite" Prefix="x-" /><IconSet Include="wwwroot/art" Name="fa" />
              <IconClasses Include="fa" Prefix="fa-" />
            </ItemGroup></Project>
            """
        );
        Bench.Folder.Write(
            $"{app}/Components/App.razor",
            """
            <!DOCTYPE html><html><head><base href="/" /><link rel="stylesheet" href="Fresh.styles.css" /></head>
            <body><Routes /><script src="_framework/blazor.web.js"></script></body></html>
            """
        );
        foreach (
            var (name, content, height) in Icons
                .Select(icon => (icon.Key, icon.Value, 24))
                .Concat(Discs.Select(disc => ("disc-" + disc.Key, disc.Value, 12)))
        )
        {
            Bench.Folder.Write(
                $"{app}/wwwroot/art/{name}.svg",
                $"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 {height}'>{content}</svg>"
            );
        }

        void Page(string route, string razor) =>
            Bench.Folder.Write($"{app}/Components/Pages/P{route}.razor", $"@page \"/{route}\"\n{razor}");
        Page("bundle", """<Icon id="flipped" Name="sprite:two" Flip="Horizontal" Size="40" />""");
        Page(
            "css",
            """
            <IconHead />
            <Icon id="usual" Name="sprite:plain" /> <Icon id="gone" Name="font:plain" class="hidden d-none" />
            <Icon id="wide" Name="sprite:plain" class="md:hidden d-md-none" /> <i id="glyph" class="fa-plain hidden d-none"></i>
            <IconWithLabel id="pair" Name="sprite:plain" Label="Label" class="gap-12 gap-5" /> <i id="shown" class="fa-plain"></i>
            """
        );
        Page(
            "pdf",
            """
            <style>@@page { size: 600px 100px; margin: 0 } body { margin: 0 } svg { position: absolute; top: 0 }</style>
            <Icon id="a" Name="sprite:two" Inline Size="96" style="left:0" />
            <Icon Name="sprite:two" Inline Size="96" Colors="@(["#00ff00", "#ffff00"])" style="left:100px" />
            <Icon id="c" Name="sprite:line" Inline Size="96" Color="#ff00ff" StrokeWidth="12" style="left:200px" />
            <Icon Name="sprite:plain" Inline Size="96" Color="#00ffff" style="left:300px" />
            <Icon id="e" Name="sprite:written" Inline Size="96" style="left:400px" />
            """
        );
        Page(
            "box",
            "<IconHead />"
                + string.Concat(
                    Modes.SelectMany(mode =>
                        Discs.Keys.Select(disc => $"""<Icon id="{mode}-{disc}" Name="{mode}:disc-{disc}" Width="96" Height="96" />""")
                    )
                )
        );
        Page(
            "written",
            "<IconHead />"
                + string.Concat(
                    ((string[])["unit", "nested", "selectors", "scheme"]).Select(name =>
                        $"""<div class="card"><Icon id="{name}" Name="sprite:{name}" Size="96" /><img id="{name}-file" src="art/{name}.svg" width="96" /></div>"""
                    )
                )
                + """<Icon id="marked" Name="sprite:marked" Size="96" StrokeWidth="12" /><Icon id="classed" Name="sprite:classed" Size="96" StrokeWidth="12" />"""
        );
        Page(
            "lazy",
            """
            <IconHead /><style>@@page { size: 500px 200px; margin: 0 } body { margin: 0 } @@media screen { #far { margin-top: 9000px } }</style>
            <div id="far" style="display:flex;font-size:100px;line-height:1">
                <Icon Name="sprite:two" Loading="Lazy" /><Icon Name="font:two" Loading="Lazy" /><Icon Name="sprite:shaded" Loading="Lazy" />
                <i class="x-shaded"></i>
            </div>
            """
        );
        Page(
            "shadow",
            """
            <div><template shadowrootmode="open"><Icon id="declared" Name="sprite:two" Size="40" Loading="Lazy" /></template></div>
            <div id="host"></div><template id="later"><Icon id="attached" Name="sprite:shaded" Size="40" Loading="Lazy" /></template>
            """
        );
        Bench.Publish(app);
        _server = await Bench.RunPublishedAsync(app);
    }

    public Task DisposeAsync()
    {
        _server?.Dispose();
        Bench.Dispose();
        return Task.CompletedTask;
    }
}
