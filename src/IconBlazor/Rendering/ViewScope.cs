using System.Net;
using System.Reflection;

namespace IconBlazor.Rendering;

/// <summary>Set while a Razor Page or an MVC view renders. Such a page has no <c>base</c> element and no Blazor script.</summary>
internal sealed class ViewScope(string pathBase, Func<Assembly?>? findAssembly)
{
    private static readonly AsyncLocal<ViewScope?> Ambient = new();

    public static ViewScope? Current
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    public Func<Assembly?>? FindAssembly => findAssembly;

    /// <summary>In a view, a relative URL starts at the app's path base. Elsewhere it is left to the <c>base</c> element.</summary>
    public static string Locate(string url) => Current is { } view && !url.StartsWith('/') && !url.Contains("://") ? view.Root + url : url;

    /// <summary>Every icon that waits for the loader brings the tag, since the first one may be in a cache or a template. A module runs once.</summary>
    public static string? LoaderTag(string? url) =>
        Current is null || string.IsNullOrEmpty(url)
            ? null
            : $"<script type=\"module\" src=\"{WebUtility.HtmlEncode(Locate(url))}\"></script>";

    private string Root => pathBase + "/";
}
