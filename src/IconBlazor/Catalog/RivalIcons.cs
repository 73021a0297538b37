using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace IconBlazor.Catalog;

/// <summary>The icons that several libraries ship under one name. Each library is to draw its own.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "Blazor has no other way to tell a component its parent.")]
internal sealed class RivalIcons(IconEntry last)
{
    public IconEntry? Choose(Assembly assembly)
    {
        var (icon, name) = (last, assembly.GetName().Name);
        while (icon is not null && icon.Assembly != name)
        {
            icon = icon.Replaced;
        }

        return icon;
    }

    /// <summary>The icon of the library that the nearest component around this one is from.</summary>
    public IconEntry? Choose(RenderHandle handle)
    {
        try
        {
            for (var state = StateOf(RendererOf(ref handle), IdOf(ref handle)); state is not null; state = state.ParentComponentState)
            {
                if (Choose(state.Component.GetType().Assembly) is { } icon)
                {
                    return icon;
                }
            }
        }
        catch (MissingMemberException)
        {
            // A later Blazor may rename the fields.
        }

        return null;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_renderer")]
    private static extern ref Renderer RendererOf(ref RenderHandle handle);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_componentId")]
    private static extern ref int IdOf(ref RenderHandle handle);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "GetComponentState")]
    private static extern ComponentState StateOf(Renderer renderer, int componentId);
}
