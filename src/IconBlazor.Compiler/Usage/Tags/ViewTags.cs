using System.Text.RegularExpressions;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Tags;

/// <summary>Our tags in Razor Pages and MVC views, which are tag helpers only below an <c>@addTagHelper</c>.</summary>
internal static partial class ViewTags
{
    /// <summary>The tags that are our tag helpers. Those that are only meant to be go into the usage.</summary>
    public static List<(Tag Tag, SourceText Source)> FindHelpers(List<SourceText> code, CodeUsage usage)
    {
        var (views, helpers) = (code.FindAll(source => source.HasExtension(".cshtml")), new List<(Tag, SourceText)>());
        var scopes = views.Where(view => Directive().IsMatch(view.Text)).Select(ScopeOf).ToHashSet();
        var hasOwnHelper = views.Count > 0 && code.Exists(source => source.HasExtension(".cs") && OwnHelper().IsMatch(source.Text));
        foreach (var view in views)
        {
            usage.Add(OwnBase().IsMatch(view.Text) ? Traits.HasViews | Traits.HasOwnBase : Traits.HasViews);
            var tags = Tag.FindAll(view).Where(tag => TagChecker.IsOurs(tag.Name));
            if (DiskPath.Upward(view.Path).Any(scopes.Contains))
            {
                helpers.AddRange(tags.Select(tag => (tag, view)));
            }
            else if (!hasOwnHelper)
            {
                usage.Tags.StrayTags.AddRange(
                    tags.Where(IsMeantForUs).Select(tag => new Mention<string>(tag.Name, view.PlaceOf(tag.Start)))
                );
            }
        }

        return helpers;
    }

    private static string ScopeOf(SourceText view) =>
        Path.GetFileName(view.Path).Equals("_ViewImports.cshtml", StringComparison.OrdinalIgnoreCase)
            ? Path.GetDirectoryName(view.Path)!
            : view.Path;

    // Other libraries have an <icon> tag helper too.
    private static bool IsMeantForUs(Tag tag) =>
        (TagChecker.IsOurs(tag.Name, matchCase: true) || tag.Name == "icon-with-label")
        && (tag.Name != "Icon" || tag.Attributes.Exists(attribute => attribute.Name.Equals("Name", StringComparison.OrdinalIgnoreCase)));

    [GeneratedRegex(@"@addTagHelper\s[^,\n]+,\s*IconBlazor\.TagHelpers\b")]
    private static partial Regex Directive();

    [GeneratedRegex("""<base\s[^>]*?href\s*=\s*(?!["']?~?/["'\s>])""", RegexOptions.IgnoreCase)]
    private static partial Regex OwnBase();

    [GeneratedRegex(@"class\s+IconTagHelper\b|HtmlTargetElement\(\s*""(?i:icon)""")]
    private static partial Regex OwnHelper();
}
