using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests;

public class DocumentationTests
{
    private static readonly string[] Pages =
    [
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
        .. Directory.GetFiles(Repository.Root, "*.md"),
    ];

    [Fact]
    public void Every_snippet_that_the_guides_app_does_not_build_is_compiled_in_a_sample()
    {
        var compiled = Directory
            .GetFiles(Repository.PathOf("samples"), "*", SearchOption.AllDirectories)
            .SelectMany(File.ReadLines)
            .Select(line => Regex.Replace(line.Trim(), " id=\"[^\"]*\"", ""))
            .ToHashSet();

        var pages = Pages.Select(page => Path.GetRelativePath(Repository.PathOf("docs"), page).Replace('\\', '/')).Except(GuideTests.Pages);
        var lines = pages
            .SelectMany(page => Manual.Snippets(page, "(?:razor|cshtml|csharp)"))
            .SelectMany(snippet => snippet.Split('\n'))
            .Select(line => line.Trim())
            .ToList();

        Assert.InRange(lines.Count, 30, 1000);
        Assert.Empty(lines.Except(compiled));
    }

    [Fact]
    public void Every_diagnostic_has_a_section_and_every_setting_has_a_row()
    {
        static IEnumerable<string> Find(string file, string pattern) =>
            Regex.Matches(File.ReadAllText(Repository.PathOf(file)), pattern).Select(match => match.Groups[1].Value);

        Assert.Equal(
            Find("src/Shared/Diagnostics/DiagnosticCode.cs", @"= (\d+),").Select(code => code.PadLeft(4, '0')),
            Find("docs/reference/diagnostics.md", @"## IB(\d+)\s+.+\s+- Example: .+\s+- Fix: ")
        );
        Assert.Empty(
            Find("src/IconBlazor/build/IconBlazor.targets", @"\$\((IconBlazor\w+)\)")
                .Except(Find("docs/reference/project-file.md", @"\| `(\w+)` \|"))
        );
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_a_heading_in_it()
    {
        static IEnumerable<string> Anchors(string page) =>
            Regex
                .Matches(File.ReadAllText(page), @"(?m)^#+ (.+)")
                .Select(heading => Regex.Replace(heading.Groups[1].Value.Trim().ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

        var links = (
            from page in Pages
            from Match link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]*)#?([^)]*)\)")
            let file = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
            select (Text: $"{Path.GetFileName(page)}: {link.Value}", File: file, Anchor: link.Groups[2].Value)
        ).ToList();

        Assert.InRange(links.Count, 80, 1000);
        Assert.Empty(
            links
                .Where(link => !File.Exists(link.File) || (link.Anchor.Length > 0 && !Anchors(link.File).Contains(link.Anchor)))
                .Select(link => link.Text)
        );
    }

    [Fact]
    public void Every_package_has_its_own_README_with_no_link_that_would_break_on_its_NuGet_page()
    {
        var packages = Directory.GetFiles(Workbench.Feed, $"IconBlazor*{Workbench.Version}.nupkg");

        Assert.Equal(10, packages.Length);
        Assert.All(packages, package =>
        {
            using var zip = System.IO.Compression.ZipFile.OpenRead(package);
            using var reader = new StreamReader(zip.GetEntry("README.md").Open());
            Assert.Equal(Path.GetFileName(package), $"{reader.ReadLine()[2..]}.{Workbench.Version}.nupkg");
            Assert.DoesNotMatch(@"\]\((?!https:)", reader.ReadToEnd());
        });
    }
}
