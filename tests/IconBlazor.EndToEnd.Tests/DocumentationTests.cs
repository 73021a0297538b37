using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests;

public partial class DocumentationTests
{
    private static readonly string[] Pages = [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md"), Repository.PathOf("README.md")];

    [Fact]
    public void Every_line_of_Razor_and_CSharp_in_the_docs_is_compiled_in_a_sample()
    {
        var compiled = Directory.GetFiles(Repository.PathOf("samples"), "*", SearchOption.AllDirectories).SelectMany(File.ReadLines).Select(line => TestId().Replace(line.Trim(), "")).ToHashSet();

        var lines = Pages.SelectMany(page => CodeBlock().Matches(File.ReadAllText(page))).SelectMany(block => block.Groups[1].Value.Split('\n')).Select(line => line.Trim()).ToList();

        Assert.InRange(lines.Count, 30, 1000);
        Assert.Empty(lines.Except(compiled));
    }

    [Fact]
    public void Every_diagnostic_and_setting_has_an_entry()
    {
        var codes = Regex.Matches(File.ReadAllText(Repository.PathOf("src/Shared/Diagnostics/DiagnosticCode.cs")), @"= (\d+),").Select(code => $"IB{code.Groups[1].Value.PadLeft(4, '0')}");
        var settings = Regex.Matches(File.ReadAllText(Repository.PathOf("src/IconBlazor/build/IconBlazor.targets")), @"\$\((IconBlazor\w+)\)").Select(setting => setting.Groups[1].Value);
        var docs = string.Concat(Pages.Select(File.ReadAllText));

        Assert.All([.. codes, .. settings], name => Assert.Contains($"| `{name}` |", docs));
    }

    [GeneratedRegex("```(?:razor|csharp)\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(" id=\"[^\"]*\"")]
    private static partial Regex TestId();
}
