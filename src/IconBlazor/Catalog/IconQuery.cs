using System.Reflection;
using IconBlazor.Rendering;
using Microsoft.AspNetCore.Components;

namespace IconBlazor.Catalog;

/// <summary>What a component or a method asks of the catalog, and who is asking.</summary>
internal readonly struct IconQuery(string? name, IconLog log)
{
    public string? Name => name;

    public IconLog Log => log;

    public string? Fallback { get; init; }

    /// <summary>Whether the icon must need no other file.</summary>
    public bool IsInline { get; init; }

    /// <summary>The assembly that called a static method. Null when a component asks.</summary>
    public Assembly? Caller { get; init; }

    public RenderHandle Component { get; init; }

    /// <summary>The assemblies whose own icon is meant if several libraries have the name, nearest first.</summary>
    public IEnumerable<Assembly?> Askers =>
        Caller is null ? ComponentAncestors.AssembliesOf(Component, log).Append(ViewScope.Current?.FindAssembly?.Invoke()) : [Caller];
}
