using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Rendering;

/// <summary>What Blazor does not tell a component. Should a later Blazor rename these members, each answer is null.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "There is no other way to a component's renderer and parent.")]
internal static class RendererAccess
{
    private static bool _isUnknownBlazor;

    public static object? RendererOf(RenderHandle handle)
    {
        try
        {
            return _isUnknownBlazor ? null : RendererField(ref handle);
        }
        catch (MissingMemberException)
        {
            _isUnknownBlazor = true;
            return null;
        }
    }

    public static ComponentState? StateOf(RenderHandle handle)
    {
        try
        {
            return GetComponentState(RendererField(ref handle), IdField(ref handle));
        }
        catch (MissingMemberException)
        {
            return null;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_renderer")]
    private static extern ref Renderer RendererField(ref RenderHandle handle);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_componentId")]
    private static extern ref int IdField(ref RenderHandle handle);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern ComponentState GetComponentState(Renderer renderer, int componentId);
}
