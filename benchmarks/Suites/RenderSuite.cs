using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using MudBlazor.Services;
using Fluent = Microsoft.FluentUI.AspNetCore.Components;

namespace IconBlazor.Benchmarks;

/// <summary>1,000 icons through <see cref="HtmlRenderer"/>, to a string.</summary>
[SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs only instance methods.")]
public class RenderSuite
{
    private const int Count = 1000;

    private static readonly ServiceProvider Services = Fluent.ServiceCollectionExtensions
        .AddFluentUIComponents(new ServiceCollection().AddLogging().AddSingleton<IJSRuntime, NoScripts>().AddMudServices())
        .BuildServiceProvider();

    private static readonly Fluent.Icon FluentHome = new("Home", Fluent.IconVariant.Regular, Fluent.IconSize.Size24, MudBlazor.Icons.Material.Filled.Home);

    [Benchmark]
    public Task<string> Floor() => RenderAsync<Constant>(nameof(Constant.Name), "lucide:house");

    [Benchmark]
    public Task<string> Ours() => RenderAsync<Icon>(nameof(Icon.Name), "lucide:house");

    [Benchmark]
    public Task<string> MudIcon() => RenderAsync<MudBlazor.MudIcon>("Icon", MudBlazor.Icons.Material.Filled.Home);

    [Benchmark]
    public Task<string> FluentIcon() => RenderAsync<Fluent.FluentIcon<Fluent.Icon>>("Value", FluentHome);

    [Benchmark]
    public Task<string> RadzenIcon() => RenderAsync<Radzen.Blazor.RadzenIcon>("Icon", "home");

    internal static Task RunAsync(Bench bench)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(10);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddLogger(NullLogger.Instance).WithArtifactsPath(bench["render"]);
        var results = BenchmarkRunner.Run<RenderSuite>(config).Reports.ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
            report => (Time: report.ResultStatistics!.Median / 1e6, Bytes: (double)report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value / Count));
        foreach (var (name, theirs) in results.Where(result => result.Key != nameof(Ours)))
        {
            var (peer, limit) = name == nameof(Floor) ? ("a constant string", 1.5) : (name, 1);
            bench.Results.Compare("Rendering 1,000 icons: time", results[nameof(Ours)].Time, theirs.Time, "ms", peer, limit);
            bench.Results.Compare("The same: allocated per icon", results[nameof(Ours)].Bytes, theirs.Bytes, "B", peer, limit);
        }

        return Task.CompletedTask;
    }

    private static async Task<string> RenderAsync<T>(string parameter, object value)
        where T : IComponent
    {
        RenderFragment icons = builder =>
        {
            for (var i = 0; i < Count; i++)
            {
                builder.OpenComponent<T>(0);
                builder.AddComponentParameter(1, parameter, value);
                builder.CloseComponent();
            }
        };
        await using var scope = Services.CreateAsyncScope();
        await using var renderer = new HtmlRenderer(scope.ServiceProvider, Services.GetRequiredService<ILoggerFactory>());
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(Page.Content)] = icons });
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<Page>(parameters)).ToHtmlString());
    }

    private sealed class Page : ComponentBase
    {
        [Parameter]
        public RenderFragment? Content { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Content);
    }

    private sealed class Constant : ComponentBase
    {
        private static readonly string Markup = IconCatalog.GetMarkup("lucide:house", "1em");

        [Parameter]
        public string? Name { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddMarkupContent(0, Markup);
    }

    private sealed class NoScripts : IJSRuntime
    {
        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) => default;

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object?[]? args) => default;
    }
}
