using System.Text.RegularExpressions;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Our tags in Razor Pages and MVC views, which are tag helpers only below an <c>@addTagHelper</c>.</summary>
internal sealed partial class ViewTags
{
    private readonly List<(SourceText Source, List<Tag> Tags)> _views = [];

    // The views, and the folders of the imports, that add our tag helpers.
    private readonly List<string> _scopes = [];
    private bool _hasOwnHelper;

    public void AddView(SourceText source, List<Tag> tags)
    {
        _views.Add((source, tags.FindAll(tag => TagChecker.IsOurs(tag.Name))));
        if (Directive().IsMatch(source.Span))
        {
            var isImports = Path.GetFileName(source.Path).Equals("_ViewImports.cshtml", StringComparison.OrdinalIgnoreCase);
            _scopes.Add(isImports ? Path.GetDirectoryName(source.Path)! : source.Path);
        }
    }

    public void AddCode(SourceText source) =>
        _hasOwnHelper |= source.Span.Contains("TagHelper", StringComparison.Ordinal) && OwnHelper().IsMatch(source.Span);

    public void ReadInto(CodeUsage usage)
    {
        foreach (var (source, tags) in _views)
        {
            usage.HasViews = true;
            usage.HasOwnBase |= OwnBase().IsMatch(source.Span);
            if (_scopes.Exists(scope => DiskPath.IsWithin(source.Path, scope)))
            {
                tags.ForEach(tag => TagChecker.Read(tag, source, usage));
            }
            else if (!_hasOwnHelper)
            {
                usage.StrayTags.AddRange(tags.Where(IsMeantForUs).Select(tag => new Mention<string>(tag.Name, source.PlaceOf(tag.Start))));
            }
        }
    }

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
