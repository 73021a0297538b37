using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using MudBlazor.Services;
using Fluent = Microsoft.FluentUI.AspNetCore.Components;

namespace IconBlazor.Benchmarks;

/// <summary>1,000 icons of 50 kinds, each with a size, a class and a title of its own.</summary>
internal static class RenderSuite
{
    private const int Count = 1000;

    private delegate Task<string> Work(Rendering kind, int times, int count);

    private enum Rendering
    {
        /// <summary>To a string, as the server does for a request.</summary>
        Html,

        /// <summary>The same page again.</summary>
        Again,

        /// <summary>To a batch of edits, as a circuit and WebAssembly do.</summary>
        Interactive,
    }

    private static readonly ServiceProvider Services = Fluent
        .ServiceCollectionExtensions.AddFluentUIComponents(
            new ServiceCollection().AddLogging().AddSingleton<IJSRuntime, NoScripts>().AddMudServices()
        )
        .BuildServiceProvider();

    private static readonly Fluent.Icon FluentHome = new(
        "Home",
        Fluent.IconVariant.Regular,
        Fluent.IconSize.Size24,
        MudBlazor.Icons.Material.Filled.Home
    );

    private static readonly string[] Sprites = [.. NamesIn("lucide")];
    private static readonly string[] Titles = [.. Enumerable.Range(0, Count).Select(row => $"Delete row {row}")];
    private static readonly string[] Glyphs = [.. NamesIn("font")];

    internal static async Task RunAsync(Bench bench)
    {
        var (size, css, label) = (("Size", (object)"20"), ("class", (object)"me-2"), ("Label", (object)Titles));
        var title = ("Title", (object)Titles);
        async Task<Work> FloorAsync<T>(string[] names, params (string, object)[] parameters)
            where T : IComponent
        {
            var html = await Of<T>("Name", names, parameters)(Rendering.Html, times: 1, count: 1);
            return Of<Constant>(nameof(Constant.Name), [html], parameters);
        }

        Work ours = Of<Icon>("Name", Sprites, size, css, title),
            floor = await FloorAsync<Icon>(Sprites, size, css, title);
        Work mud = Of<MudBlazor.MudIcon>(
            "Icon",
            [MudBlazor.Icons.Material.Filled.Home],
            ("Size", MudBlazor.Size.Small),
            ("Class", "me-2"),
            title
        );
        Work fluent = Of<Fluent.FluentIcon<Fluent.Icon>>("Value", [FluentHome], ("Width", "20px"), ("Class", "me-2"), title);
        Work radzen = Of<Radzen.Blazor.RadzenIcon>("Icon", ["home"], ("Style", "font-size:20px"), css, ("title", Titles));
        var results = await MeasureAsync(Rendering.Html, ours, floor, mud, fluent, radzen);
        foreach (var (peer, theirs) in ((string[])["a constant string", "MudIcon", "FluentIcon", "RadzenIcon"]).Zip(results.Skip(1)))
        {
            bench.Results.Compare("1,000 icons with a size, a class and a title", results[0].Time, theirs.Time, "ms", peer);
            bench.Results.Compare("The same: allocated per icon", results[0].Bytes, theirs.Bytes, "B", peer);
        }

        (string Name, Rendering Kind, Work Ours, Work Floor)[] rows =
        [
            ("With a name alone", Rendering.Html, Of<Icon>("Name", Sprites), await FloorAsync<Icon>(Sprites)),
            (
                "`IconWithLabel`",
                Rendering.Html,
                Of<IconWithLabel>("Name", Sprites, size, css, label),
                await FloorAsync<IconWithLabel>(Sprites, size, css, label)
            ),
            ("Font mode", Rendering.Html, Of<Icon>("Name", Glyphs, size, css, title), await FloorAsync<Icon>(Glyphs, size, css, title)),
            ("A parent's re-render with no change", Rendering.Again, ours, floor),
        ];
        foreach (var row in rows)
        {
            var pair = await MeasureAsync(row.Kind, row.Ours, row.Floor);
            bench.Results.Compare(row.Name, pair[0].Time, pair[1].Time, "ms", "a constant string");
        }

        var bare = await MeasureAsync(
            Rendering.Html,
            Of<Icon>("Name", Sprites),
            Of<MudBlazor.MudIcon>("Icon", [MudBlazor.Icons.Material.Filled.Home])
        );
        bench.Results.Compare("With a name alone", bare[0].Time, bare[1].Time, "ms", "MudIcon");

        var live = await MeasureAsync(Rendering.Interactive, ours, floor, mud);
        bench.Results.Compare("A size, a class and a title in an interactive page", live[0].Time, live[1].Time, "ms", "a constant string");
        bench.Results.Compare("The same", live[0].Time, live[2].Time, "ms", "MudIcon");
    }

    private static IEnumerable<string> NamesIn(string space) =>
        IconCatalog.Icons.Where(icon => icon.Namespace == space).Take(50).Select(icon => icon.Name);

    // In turn, so that a slow moment of the machine falls on all alike. The first half of the rounds is warm-up.
    private static async Task<(double Time, double Bytes)[]> MeasureAsync(Rendering kind, params Work[] works)
    {
        const int Rounds = 60,
            Times = 10;
        var samples = Array.ConvertAll(works, _ => new List<(double Time, double Bytes)>());
        foreach (var (work, list) in Enumerable.Repeat(works.Zip(samples), Rounds).SelectMany(round => round))
        {
            var (bytes, clock) = (GC.GetTotalAllocatedBytes(precise: true), System.Diagnostics.Stopwatch.StartNew());
            var times = kind == Rendering.Again ? 10 * Times : Times;
            await work(kind, times, Count);
            list.Add((clock.Elapsed.TotalMilliseconds / times, (GC.GetTotalAllocatedBytes(precise: true) - bytes) / (double)times / Count));
        }

        return
        [
            .. samples
                .Select(list => list[(Rounds / 2)..])
                .Select(list => (Bench.Median(list.Select(s => s.Time)), Bench.Median(list.Select(s => s.Bytes)))),
        ];
    }

    private static Work Of<T>(string parameter, object[] values, params (string Name, object Value)[] others)
        where T : IComponent =>
        async (kind, times, count) =>
        {
            RenderFragment icons = builder =>
            {
                for (var i = 0; i < count; i++)
                {
                    builder.OpenComponent<T>(0);
                    builder.AddComponentParameter(1, parameter, values[i % values.Length]);
                    foreach (var (name, value) in others)
                    {
                        builder.AddComponentParameter(2, name, value is string[] perRow ? perRow[i] : value);
                    }

                    builder.CloseComponent();
                }
            };
            var html = "";
            for (var i = 0; i < (kind == Rendering.Again ? 1 : times); i++)
            {
                await using var scope = Services.CreateAsyncScope();
                var logs = Services.GetRequiredService<ILoggerFactory>();
                var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Page.Content)] = icons });
                if (kind == Rendering.Interactive)
                {
                    await using var live = new BatchRenderer(scope.ServiceProvider, logs);
                    await live.RenderAsync<Page>(parameters);
                    continue;
                }

                await using var renderer = new HtmlRenderer(scope.ServiceProvider, logs);
                html = await renderer.Dispatcher.InvokeAsync(async () =>
                {
                    var page = await renderer.RenderComponentAsync<Page>(parameters);
                    Page.Last!.RenderAgain(kind == Rendering.Again ? times : 0);
                    return page.ToHtmlString();
                });
            }

            return html;
        };

    private sealed class Page : ComponentBase
    {
        [Parameter]
        public RenderFragment? Content { get; set; }

        public static Page? Last { get; private set; }

        public void RenderAgain(int times)
        {
            for (var i = 0; i < times; i++)
            {
                StateHasChanged();
            }
        }

        protected override void OnInitialized() => Last = this;

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Content);
    }

    private sealed class Constant : ComponentBase
    {
        /// <summary>The markup itself.</summary>
        [Parameter]
        public string? Name { get; set; }

        [Parameter]
        public string? Size { get; set; }

        [Parameter]
        public string? Class { get; set; }

        [Parameter]
        public string? Label { get; set; }

        [Parameter]
        public string? Title { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddMarkupContent(0, Name);
    }

    private sealed class NoScripts : IJSRuntime
    {
        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) => default;

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object?[]? args) => default;
    }
}
