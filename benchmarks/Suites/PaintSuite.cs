namespace IconBlazor.Benchmarks;

/// <summary>Pages in Chromium on a slow network, from navigation to the first frame with every icon. The peer has the icons' files pasted in.</summary>
internal static class PaintSuite
{
    private const int EmojiCount = 1000;

    // Their files are of the set's median size.
    private static readonly string[] RowIcons = ["pencil.svg", "trash.svg", "eye.svg", "download.svg"];

    public static async Task RunAsync(Bench bench)
    {
        var app = CreateApp(bench, "paint");
        using Server sprites = await app.PublishAndStartAsync("Sprite"),
            fonts = await app.PublishAndStartAsync("Font");
        await using var browser = await Chromium.LaunchAsync(Installed.Chromium);
        const string Pasted = "the files pasted in";
        var page = await Visits.MeasureAsync(
            browser,
            $"{sprites.Url}/PagePasted",
            $"{sprites.Url}/Page",
            $"{fonts.Url}/Page",
            $"{sprites.Url}/WebFont",
            $"{sprites.Url}/PageInline",
            $"{sprites.Url}/PageBlank"
        );
        bench.Results.Compare("The page, first visit, sprites", page[1].First, page[0].First, "ms", Pasted);
        bench.Results.Compare("The same: a second visit", page[1].Second, page[0].Second, "ms", Pasted);
        bench.Results.Compare("The page, first visit, fonts", page[2].First, page[0].First, "ms", Pasted);
        bench.Results.Compare("The same: a second visit", page[2].Second, page[3].Second, "ms", "Bootstrap's web font");
        bench.Results.Compare("The page, first visit, inline", page[4].First, page[0].First, "ms", Pasted);
        bench.Results.Compare("The same: a second visit", page[4].Second, page[0].Second, "ms", Pasted);
        bench.Results.Compare(
            "A second visit with empty `svg` elements, which no mode can beat",
            page[5].Second,
            page[0].Second,
            "ms",
            Pasted
        );
        var emoji = await Visits.MeasureAsync(browser, $"{sprites.Url}/EmojiPasted", $"{sprites.Url}/Emoji");
        bench.Results.Compare("1,000 different emoji, first visit, sprites", emoji[1].First, emoji[0].First, "ms", Pasted);
    }

    /// <summary>Each mode with this code and with an earlier release, in one run.</summary>
    public static async Task CompareAsync(Bench bench, string version)
    {
        App ours = CreateApp(bench, "paint-" + version),
            theirs = CreateApp(bench, "paint-earlier-" + version);
        theirs.Edit("Site.csproj", Bench.Version, version);
        using Server sprites = await ours.PublishAndStartAsync("Sprite"),
            fonts = await ours.PublishAndStartAsync("Font"),
            oldSprites = await theirs.PublishAndStartAsync("Sprite"),
            oldFonts = await theirs.PublishAndStartAsync("Font");
        await using var browser = await Chromium.LaunchAsync(Installed.Chromium);
        (string Name, Server Ours, Server Theirs, string Page)[] rows =
        [
            ("Sprites", sprites, oldSprites, "Page"),
            ("Inline", sprites, oldSprites, "PageInline"),
            ("Fonts", fonts, oldFonts, "Page"),
            ("Fonts, with `IconHead` in `HeadContent`", fonts, oldFonts, "PageLate"),
        ];
        foreach (var row in rows)
        {
            var visits = await Visits.MeasureAsync(browser, $"{row.Ours.Url}/{row.Page}", $"{row.Theirs.Url}/{row.Page}");
            bench.Results.Compare($"{row.Name}: a first visit", visits[0].First, visits[1].First, "ms", version);
            bench.Results.Compare("The same: a second visit", visits[0].Second, visits[1].Second, "ms", version);
        }
    }

    // The page is a menu of 30 icons and a table of 200 rows with 4 each, of a namespace of 150.
    private static App CreateApp(Bench bench, string name)
    {
        var app = new App(bench, name, hasPackage: true, "blazor", "--empty", "--interactivity", "None");
        var (bi, emoji) = (Path.Combine(app.IconFolder, "bi"), Path.Combine(app.IconFolder, "emoji"));
        var others = Bench.Spread(bench["sets/bootstrap"], 150).Select(file => Path.GetFileName(file));
        string[] files = [.. RowIcons.Union(others).Take(150).Select(file => Path.Combine(Directory.CreateDirectory(bi).FullName, file))];
        Array.ForEach(files, file => File.Copy(bench[$"sets/bootstrap/{Path.GetFileName(file)}"], file));
        Bench.Copy(bench["sets/twemoji"], emoji, EmojiCount);
        Bench.Copy(bi, Path.Combine(app.Folder, "Inline"));
        app.AddItem("""<IconKeep Include="bi:*" /><IconSet Include="Inline" Name="in" Mode="Inline" />""");
        app.Edit(
            "Program.cs",
            "var app = builder.Build();",
            "builder.Services.AddResponseCompression(); var app = builder.Build(); app.UseResponseCompression();"
        );
        app.Edit("Components/App.razor", "<HeadOutlet />", """@if (!Place.Uri.EndsWith("Late")) { <IconHead /> } <HeadOutlet />""");
        app.Edit("Components/App.razor", "<!DOCTYPE html>", "@inject NavigationManager Place\n<!DOCTYPE html>");
        var font = Directory.CreateDirectory(Path.Combine(app.Folder, "wwwroot/fonts")).FullName;
        File.Copy(
            Repository.PathOf("node_modules/bootstrap-icons/font/fonts/bootstrap-icons.woff2"),
            Path.Combine(font, "bootstrap-icons.woff2")
        );
        File.Copy(Repository.PathOf("node_modules/bootstrap-icons/font/bootstrap-icons.min.css"), Path.Combine(font, "../bi.css"));
        app.Edit(
            "Program.cs",
            "app.UseAntiforgery();",
            """
            app.UseAntiforgery();
            app.Use((context, next) =>
            {
                context.Response.OnStarting(() =>
                {
                    if (context.Request.Path.StartsWithSegments("/fonts")) { context.Response.Headers.CacheControl = "max-age=31536000, immutable"; }
                    return Task.CompletedTask;
                });
                return next();
            });
            """
        );

        string Page(Func<string, string> icon) =>
            $"<nav>{string.Concat(files[3..33].Select(file => $"<a href=\"#\">{icon(file)} Menu</a>\n"))}</nav><table>"
            + $"@for (var row = 0; row < 200; row++) {{ <tr><td>Row @row</td>{string.Concat(files[..4].Select(file => $"<td>{icon(file)}</td>"))}</tr> }}</table>";
        static string Paste(string file) =>
            File.ReadAllText(file).Trim().Replace("<svg xmlns=\"http://www.w3.org/2000/svg\" v", "<svg width=\"1em\" height=\"1em\" v");
        app.AddPage("Page", Page(file => App.Tag(bi, file, "bi:")));
        app.AddPage("PageLate", "<HeadContent><IconHead /></HeadContent>" + Page(file => App.Tag(bi, file, "bi:")));
        app.AddPage("PageInline", Page(file => App.Tag(bi, file, "in:")));
        app.AddPage("PagePasted", Page(Paste));
        app.AddPage("PageBlank", Page(_ => "<svg width=\"1em\" height=\"1em\"></svg>"));
        app.AddPage(
            "WebFont",
            "<HeadContent><link rel=\"stylesheet\" href=\"@Assets[\"bi.css\"]\" /></HeadContent>"
                + Page(file => $"<i class=\"bi bi-{Path.GetFileNameWithoutExtension(file)}\"></i>")
        );
        File.WriteAllLines(bench["emoji.html"], Bench.Icons(emoji).Select(Paste));
        app.AddPage("Emoji", App.Tags(emoji, EmojiCount, "emoji:"));
        app.AddPage(
            "EmojiPasted",
            "@Pasted\n" + $$"""@code { static readonly MarkupString Pasted = new(File.ReadAllText(@"{{bench["emoji.html"]}}")); }"""
        );
        return app;
    }
}
