using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using IconBlazor.Infrastructure;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace IconBlazor.TagHelpers;

/// <summary>Renders the components themselves for one request, so that a view and a component cannot differ.</summary>
internal sealed partial class ComponentHost : IDisposable
{
    private readonly HtmlRenderer _renderer;
    private readonly string _root;
    private bool _hasLoader;

    private ComponentHost(HttpContext context)
    {
        _renderer = new(context.RequestServices, context.RequestServices.GetRequiredService<ILoggerFactory>());
        _root = HtmlEncoder.Default.Encode(context.Request.PathBase.ToUriComponent() + "/");
        context.Response.RegisterForDispose(this);
    }

    public static ComponentHost Of(HttpContext context) => (ComponentHost)(context.Items[typeof(ComponentHost)] ??= new ComponentHost(context));

    public async Task<string> RenderAsync(Type component, Dictionary<string, object?> parameters)
    {
        var html = await _renderer.Dispatcher.InvokeAsync(async () =>
        {
            var rendered = await _renderer.RenderComponentAsync(component, ParameterView.FromDictionary(parameters));
            return rendered.ToHtmlString();
        });

        // A view has no <base> for relative URLs to start from.
        html = RelativeUrl().Replace(html, start => start.Value + _root);
        return component == typeof(IconHead) || html.Contains(" data-ib-href=") ? html + TakeLoader() : html;
    }

    public void Dispose() => _renderer.Dispose();

    [GeneratedRegex("""<(?:use|image|link)\b[^>]*? (?:data-ib-)?href="(?![#/]|[a-z]+:)""")]
    private static partial Regex RelativeUrl();

    private string TakeLoader()
    {
        if (_hasLoader || IconRegistry.LoaderUrl is not { Length: > 0 } url)
        {
            return "";
        }

        _hasLoader = true;
        return $"<script type=\"module\" src=\"{_root}{HtmlEncoder.Default.Encode(url)}\"></script>";
    }
}
