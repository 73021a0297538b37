using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using MudBlazor.Services;
using Fluent = Microsoft.FluentUI.AspNetCore.Components;

namespace IconBlazor.Benchmarks;

/// <summary>1,000 icons of 50 kinds through <see cref="HtmlRenderer"/>, to a string, each with a size and a class.</summary>
internal static class RenderSuite
{
    private const int Count = 1000;

    private delegate Task<string> Work(int times, bool isRerender, int count);

    private static readonly ServiceProvider Services = Fluent.ServiceCollectionExtensions
        .AddFluentUIComponents(new ServiceCollection().AddLogging().AddSingleton<IJSRuntime, NoScripts>().AddMudServices())
        .BuildServiceProvider();

    private static readonly Fluent.Icon FluentHome = new("Home", Fluent.IconVariant.Regular, Fluent.IconSize.Size24, MudBlazor.Icons.Material.Filled.Home);

    private static readonly string[] Sprites = [.. NamesIn("lucide")];
    private static readonly string[] Glyphs = [.. NamesIn("font")];

    internal static async Task RunAsync(Bench bench)
    {
        var (size, css, label) = (("Size", (object)"20"), ("class", (object)"me-2"), ("Label", (object)"Save"));
        async Task<Work> FloorAsync<T>(string[] names, params (string, object)[] parameters)
            where T : IComponent
        {
            var html = await Of<T>("Name", names, parameters)(times: 1, isRerender: false, count: 1);
            return Of<Constant>(nameof(Constant.Name), [html], parameters);
        }

        Work ours = Of<Icon>("Name", Sprites, size, css), floor = await FloorAsync<Icon>(Sprites, size, css);
        Work mud = Of<MudBlazor.MudIcon>("Icon", [MudBlazor.Icons.Material.Filled.Home], ("Size", MudBlazor.Size.Small), ("Class", "me-2"));
        Work fluent = Of<Fluent.FluentIcon<Fluent.Icon>>("Value", [FluentHome], ("Width", "20px"), ("Class", "me-2"));
        Work radzen = Of<Radzen.Blazor.RadzenIcon>("Icon", ["home"], ("Style", "font-size:20px"), css);
        var results = await MeasureAsync(false, ours, floor, mud, fluent, radzen);
        foreach (var (peer, theirs) in ((string[])["a constant string", "MudIcon", "FluentIcon", "RadzenIcon"]).Zip(results.Skip(1)))
        {
            var isFloor = theirs == results[1];
            bench.Results.Compare("1,000 icons with a size and a class", results[0].Time, theirs.Time, "ms", peer, isFloor ? 1.5 : 0.67);
            bench.Results.Compare("The same: allocated per icon", results[0].Bytes, theirs.Bytes, "B", peer, isFloor ? 1.5 : 1);
        }

        (string Name, bool IsRerender, Work Ours, Work Floor)[] rows =
        [
            ("With a name alone", false, Of<Icon>("Name", Sprites), await FloorAsync<Icon>(Sprites)),
            ("`IconWithLabel`", false, Of<IconWithLabel>("Name", Sprites, size, css, label), await FloorAsync<IconWithLabel>(Sprites, size, css, label)),
            ("Font mode", false, Of<Icon>("Name", Glyphs, size, css), await FloorAsync<Icon>(Glyphs, size, css)),
            ("A parent's re-render with no change", true, ours, floor),

            // A parameter that is not a string, a flag or a number keeps an icon from being one string, as an interactive page does.
            ("As elements, as in an interactive page", false, Of<Icon>("Name", Sprites, size, css, ("id", null!)), floor),
        ];
        foreach (var row in rows)
        {
            var pair = await MeasureAsync(row.IsRerender, row.Ours, row.Floor);
            bench.Results.Compare(row.Name, pair[0].Time, pair[1].Time, "ms", "a constant string", 1.5);
        }
    }

    private static IEnumerable<string> NamesIn(string space) => IconCatalog.Icons.Where(icon => icon.Namespace == space).Take(50).Select(icon => icon.Name);

    // In turn, so that a slow moment of the machine falls on all alike. The first half of the rounds is warm-up.
    private static async Task<(double Time, double Bytes)[]> MeasureAsync(bool isRerender, params Work[] works)
    {
        const int Rounds = 60, Times = 10;
        var samples = Array.ConvertAll(works, _ => new List<(double Time, double Bytes)>());
        foreach (var (work, list) in Enumerable.Repeat(works.Zip(samples), Rounds).SelectMany(round => round))
        {
            var (bytes, clock) = (GC.GetTotalAllocatedBytes(precise: true), System.Diagnostics.Stopwatch.StartNew());
            var times = isRerender ? 10 * Times : Times;
            await work(times, isRerender, Count);
            list.Add((clock.Elapsed.TotalMilliseconds / times, (GC.GetTotalAllocatedBytes(precise: true) - bytes) / (double)times / Count));
        }

        return [.. samples.Select(list => list[(Rounds / 2)..]).Select(list => (Bench.Median(list.Select(s => s.Time)), Bench.Median(list.Select(s => s.Bytes))))];
    }

    private static Work Of<T>(string parameter, object[] values, params (string Name, object Value)[] others)
        where T : IComponent => async (times, isRerender, count) =>
    {
        RenderFragment icons = builder =>
        {
            for (var i = 0; i < count; i++)
            {
                builder.OpenComponent<T>(0);
                builder.AddComponentParameter(1, parameter, values[i % values.Length]);
                foreach (var (name, value) in others)
                {
                    builder.AddComponentParameter(2, name, value);
                }

                builder.CloseComponent();
            }
        };
        var html = "";
        for (var i = 0; i < (isRerender ? 1 : times); i++)
        {
            await using var scope = Services.CreateAsyncScope();
            await using var renderer = new HtmlRenderer(scope.ServiceProvider, Services.GetRequiredService<ILoggerFactory>());
            var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Page.Content)] = icons });
            html = await renderer.Dispatcher.InvokeAsync(async () =>
            {
                var page = await renderer.RenderComponentAsync<Page>(parameters);
                Page.Last!.RenderAgain(isRerender ? times : 0);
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

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddMarkupContent(0, Name);
    }

    private sealed class NoScripts : IJSRuntime
    {
        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) => default;

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object?[]? args) => default;
    }
}
