using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Rendering;

/// <summary>The only code that reads private members of Blazor. It runs only for a name that several libraries have.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "No public API tells a component which components are around it.")]
internal static class ComponentAncestors
{
    /// <summary>The assemblies of the components around a component, nearest first.</summary>
    public static List<Assembly?> AssembliesOf(RenderHandle handle, IconLog log)
    {
        var assemblies = new List<Assembly?>();
        try
        {
            for (
                var state = GetComponentState(RendererOf(ref handle), IdOf(ref handle));
                state is not null;
                state = state.ParentComponentState
            )
            {
                assemblies.Add(state.Component.GetType().Assembly);
            }
        }
        catch (MissingMemberException)
        {
            log.UnknownBlazor();
        }

        return assemblies;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_renderer")]
    private static extern ref Renderer RendererOf(ref RenderHandle handle);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_componentId")]
    private static extern ref int IdOf(ref RenderHandle handle);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern ComponentState GetComponentState(Renderer renderer, int componentId);
}
