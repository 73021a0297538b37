namespace IconBlazor.EndToEnd.Tests.Pages;

/// <summary>An Interactive Server app with no CSS framework, and the same icons in every mode.</summary>
public sealed class InAppFixture : IAsyncLifetime
{
    private static readonly Dictionary<string, string> Icons = new()
    {
        ["plain"] = "<path d='M1 1h22v22H1z'/>",
        ["fixed"] = "<path d='M0 0h24v24H0z' fill='#c00'/>",

        ["two"] = "<path d='M0 0h12v24H0z' fill='#c00'/><path d='M12 0h12v24H12z' fill='#00c'/>",
        ["shaded"] =
            "<linearGradient id='g'><stop stop-color='#c00'/><stop offset='1' stop-color='#00c'/></linearGradient><path d='M0 0h24v24H0z' fill='url(#g)'/>",
        ["growing"] = "<rect width='12' height='24' fill='#0c0'><animate attributeName='width' to='24' dur='900s' fill='freeze'/></rect>",
    };

    private static readonly Dictionary<string, string> Pages = new()
    {
        ["click"] = """
            @rendermode InteractiveServer
            <div @onmousedown="() => _isDown = true" @onmouseup="() => _isDown = false" style="font-size:40px">
                <button id="button" @onclick="() => _clicks++"><Icon Name="@Name" /></button>
                <button id="labelled" @onclick="() => _clicks++"><IconWithLabel Name="@Name" Label="Label" /></button>
                <Icon id="own" Name="@Name" Title="Tip" @onclick="() => _clicks++" />
                <svg width="100" height="50"><Icon id="placed" Name="@Name" Size="40" x="30" @onclick="() => _clicks++" /></svg>
              <svg width="100" height="50"><g transform="translate(30)"><Icon id="grouped" Name="@Name" Size="40" Rotate="90" @onclick="() => _clicks++" /></g></svg>
              <button id="markup" @onclick="() => _clicks++">@((MarkupString)IconCatalog.GetMarkup(Name, "40"))</button>
              <svg id="slot" width="40" height="40" @onclick="() => _clicks++">@((MarkupString)IconCatalog.GetMarkup(Name))</svg>
              <svg id="under" width="40" height="40" @onclick="() => _clicks++"><g pointer-events="none"><Icon Name="@Name" x="0" Size="40" @onclick="() => _clicks = -9" /></g></svg>
            </div>
            @if (RendererInfo.IsInteractive) { <p id="ready" class="@(_isDown ? "down" : "up")">@_clicks</p> }
            @code {
                private bool _isDown;
                private int _clicks;
                [SupplyParameterFromQuery] public string? Up { get; set; }
                [SupplyParameterFromQuery] public string? Down { get; set; }
                private string? Name => _isDown ? Down : Up;
            }
            """,
        ["fit"] = """
            <style>button { font-size: 16px } .cut { width: 140px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis } #moved { transform: translateY(1px) }</style>
            <Icon Name="@Name" /> <select><option><Icon Name="@Name" />Stop</option></select>
            <Icon Name="@Name" hidden="@true" /> <IconWithLabel Name="@Name" Label="Gone" hidden="@true" /> <Icon Name="@Name" hidden="@false" />
            <div style="height:100px;overflow:auto">@for (var i = 0; i < 80; i++) { <div><button><IconWithLabel Name="@Name" HideLabel>Stop</IconWithLabel></button></div> }</div>
            <button class="cut"><IconWithLabel Name="@Name" Label="Quarterly revenue report for the board" /></button>
            <button class="cut"><IconWithLabel Name="@Name" Label="Quarterly revenue report for the board" Position="End" /></button>
            <div>@foreach (var size in new[] { "2x", "var(--undefined)", "100%" }) { <Icon Name="@Name" Size="@size" class="odd" /> }</div>
            <Icon Name="@Name" Width="calc(1em)" class="open" /> <div style="height:48px"><Icon Name="@Name" Size="100%" class="open" /></div>
            <Icon id="moved" Name="sprite:two" Size="40" Rotate="180" />
            @code {
                [SupplyParameterFromQuery] public string? Mode { get; set; }
                private string Name => Mode + ":two";
            }
            """,
        ["strict"] = """
            <svg width="300" height="150">
                @foreach (var (mode, y) in new[] { ("sprite", 0), ("font", 50), ("inline", 100) })
                {
                    <Icon Name="@(mode + ":two")" Size="40" x="0" y="@y" Flip="Horizontal" />
                    <Icon Name="@(mode + ":two")" Size="40" x="50" y="@y" Rotate="90" />
                    <Icon Name="@(mode + ":two")" Size="40" x="100" y="@y" Spin />
                    <g transform="translate(150 @y)"><Icon Name="@(mode + ":two")" Size="40" /></g>
                    <rect x="200" y="@y" width="40" height="40" fill="#0c0" />
                }
            </svg>
            <div class="row">
                <Icon Name="sprite:two" Size="40" Rotate="180" /><Icon Name="font:two" Size="40" Rotate="90" Flip="Vertical" />
                <Icon Name="sprite:fixed" Size="40" Color="#0c0" /><Icon Name="sprite:thin" Size="40" StrokeWidth="4" />
            </div>
            """,
    };

    private const string Warned = """
        <Icon Name="sprite:two" Size="2x" />
        <Icon Name="sprite:two" Flip="Sideways" />
        <IconWithLabel Name="sprite:two" Position="Left" />
        @IconCatalog.GetMarkup("sprite:two", "large")
        <Icon Name="sprite:two" Colors="@(["red"])" />
        <Icon Name="sprite:two" StrokeWidth="1.3" />
        <Icon Name="sprite:two" Size="var(--icon-lg)" />
        <img src="@IconCatalog.GetDataUri("sprite:two")" />
        <IconPicker From="sprite, sprte" />
        <Icon Name="sprite:two" Size="2REM" Flip="both" Rotate="10" StrokeWidth="1.5" Color="red" />
        """;

    private Server _server;

    internal Workbench Bench { get; } = new();

    public string Url => _server.Url;

    /// <summary>The output of a build that declares a strict policy and a CDN.</summary>
    public string StrictBuild { get; private set; }

    public async Task InitializeAsync()
    {
        var app = Bench.CreateApp("", "--interactivity", "Server");
        Bench.Folder.Edit(
            $"{app}/Program.cs",
            "app.UseAntiforgery();",
            """
            app.UseAntiforgery();
            app.Use((context, next) => { context.Response.Headers.ContentSecurityPolicy = context.Request.Path == "/strict" ? "default-src 'self'" : "base-uri 'self'"; return next(); });
            """
        );
        var sets = PageFixture.Modes.Select(mode =>
            $"""<IconSet Include="art" Name="{mode}" Mode="{mode}" /><IconKeep Include="{mode}:*" />"""
        );
        Bench.Folder.Edit($"{app}/{app}.csproj", "</Project>", $"<ItemGroup>{string.Concat(sets)}</ItemGroup></Project>");
        Bench.Folder.Write(
            $"{app}/Components/App.razor",
            """
            <!DOCTYPE html><html><head><base href="/" /><link rel="icon" href="art.css" /><link rel="stylesheet" href="art.css" /><IconHead /></head>
            <body><Routes /><script src="_framework/blazor.web.js"></script></body></html>
            """
        );
        Bench.Folder.Write($"{app}/Components/Layout/MainLayout.razor", "@inherits LayoutComponentBase\n@Body");
        Bench.Folder.Write(
            $"{app}/wwwroot/art.css",
            "body { margin: 0 } body > svg[height='150'] { display: block } .row { display: flex; gap: 10px } .ib-spin { animation: ib-spin 1000s -500s linear paused }"
        );
        foreach (var (name, content) in Icons)
        {
            Bench.Folder.Write($"{app}/art/{name}.svg", $"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>{content}</svg>");
        }

        Bench.Folder.Write(
            $"{app}/art/thin.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 4'><path d='M0 2h4' stroke='#0c0' stroke-width='.1'/></svg>"
        );
        foreach (var (route, razor) in Pages)
        {
            Bench.Folder.Write($"{app}/Components/Pages/P{route}.razor", $"@page \"/{route}\"\n{razor}");
        }

        Bench.Publish(app);
        _server = await Bench.RunPublishedAsync(app);
        Bench.Folder.Write($"{app}/Components/Warned.razor", Warned);
        StrictBuild = Bench
            .Dotnet(
                app,
                "build",
                "-tl:off",
                "-p:TreatWarningsAsErrors=false",
                "-p:IconBlazorContentSecurityPolicy=default-src 'self'",
                "-p:IconBlazorBaseUrl=https://cdn.example.com/"
            )
            .Succeeded()
            .Output;
    }

    public Task DisposeAsync()
    {
        _server?.Dispose();
        Bench.Dispose();
        return Task.CompletedTask;
    }
}
