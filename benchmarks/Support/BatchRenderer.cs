using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Benchmarks;

/// <summary>Renders as an interactive page does, and drops the batch that would go to the browser.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "The renderers of a circuit and of WebAssembly are not public.")]
internal sealed class BatchRenderer(IServiceProvider services, ILoggerFactory logs) : Renderer(services, logs)
{
    public override Dispatcher Dispatcher { get; } = Dispatcher.CreateDefault();

    public Task RenderAsync<T>(ParameterView parameters) =>
        Dispatcher.InvokeAsync(() => RenderRootComponentAsync(AssignRootComponentId(InstantiateComponent(typeof(T))), parameters));

    protected override void HandleException(Exception exception) => ExceptionDispatchInfo.Throw(exception);

    protected override Task UpdateDisplayAsync(in RenderBatch renderBatch) => Task.CompletedTask;
}
