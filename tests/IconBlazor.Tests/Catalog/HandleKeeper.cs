using Microsoft.AspNetCore.Components;

namespace IconBlazor.Tests.Catalog;

public sealed class HandleKeeper : IComponent
{
    public RenderHandle Handle { get; private set; }

    public void Attach(RenderHandle renderHandle) => Handle = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        Handle.Render(_ => { });
        return Task.CompletedTask;
    }
}
