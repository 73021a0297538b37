using System.Reflection;
using IconBlazor.Rendering;
using Microsoft.AspNetCore.Components;

namespace IconBlazor.Catalog;

/// <summary>The icons that several libraries ship under one name. Each library is to draw its own.</summary>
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
        for (var state = RendererAccess.StateOf(handle); state is not null; state = state.ParentComponentState)
        {
            if (Choose(state.Component.GetType().Assembly) is { } icon)
            {
                return icon;
            }
        }

        return null;
    }
}
