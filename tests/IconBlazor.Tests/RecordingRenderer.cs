using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.Logging.Abstractions;

namespace IconBlazor.Tests;

/// <summary>Renders as a circuit does, and tells what it would send.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "bUnit shows markup, and not whether an element was replaced.")]
internal sealed class RecordingRenderer(IServiceProvider services) : Renderer(services, NullLoggerFactory.Instance)
{
    private string[] _edits = [];

    public override Dispatcher Dispatcher { get; } = Dispatcher.CreateDefault();

    public int Add(Type component) => AssignRootComponentId(InstantiateComponent(component));

    /// <summary>The kinds of edit that the render makes.</summary>
    public async Task<string[]> RenderAsync(int component, ParameterView parameters)
    {
        await Dispatcher.InvokeAsync(() => RenderRootComponentAsync(component, parameters));
        return _edits;
    }

    protected override void HandleException(Exception exception) => ExceptionDispatchInfo.Throw(exception);

    protected override Task UpdateDisplayAsync(in RenderBatch renderBatch)
    {
        _edits = [.. renderBatch.UpdatedComponents.Array[0].Edits.Select(edit => edit.Type.ToString())];
        return Task.CompletedTask;
    }
}
