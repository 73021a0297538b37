using System.Collections.Immutable;
using IconBlazor.Analyzers;
using IconBlazor.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IconBlazor.Tests.Analyzers;

public sealed class AnalyzerTests : IDisposable
{
    private const string Members = """
        using System; using System.Collections.Generic; using IconBlazor;
        record Item([IconName] string Icon, string Text = "no");
        class MenuAttribute([IconName] string icon) : Attribute { [IconName] public string Other { get; set; } = icon; }
        class Button { [IconName] public string Icon { get; set; } [IconName] public string[] Icons; public string Name; }
        class Plain { public string Icon; public static string GetMarkup(string text) => text; }
        """;

    private readonly AdhocWorkspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData(
        """object M() => IconCatalog.GetMarkup("x1", "9") + IconCatalog.GetMarkup(size: "9", name: "x2") + Plain.GetMarkup("no");""",
        "x1 x2"
    )]
    [InlineData(
        """object M(bool b, string s) => new Button { Icon = b ? "x1" : s ?? (s switch { "no" => "x2", _ => "Gear" }), Name = "no" };""",
        "x1 x2"
    )]
    [InlineData(
        """const string C = "x" + "1"; static readonly string R = "x2"; Item[] M() => [new(C), new Item(R) with { Icon = "x3" }];""",
        "x1 x2 x3"
    )]
    [InlineData(
        """[IconName] string F = "x1"; [IconName] string P => "x2"; void M([IconName] string p = "x3") => M("x4");""",
        "x1 x2 x3 x4"
    )]
    [InlineData("""[Menu("x1", Other = "x2")] object M() => new Button { Icons = ["x3", "trash"] };""", "x1 x2 x3")]
    [InlineData(
        """object[] M(string s) => [new Plain { Icon = "no" }, new Item("no" + s), new Item($"no{s}"), new Item(""), new Item(null)];""",
        ""
    )]
    [InlineData("""bool M() => IconCatalog.Contains("no");""", "")]
    [InlineData("""object M() => IconCatalog.Contains("No") ? new Item("no") : new Item("x1");""", "x1")]
    [InlineData("""object M(List<string> all) => all.Contains("x1") ? new Item("x1") : null;""", "x1")]
    [InlineData("""void M(Button b, Plain p) { b.Icon = "no-"; b.Icon += "up"; }""", "")]
    [InlineData("""void M(Button b, Plain p) { b.Icon = "x1"; p.Icon += "up"; }""", "x1")]
    [InlineData("""readonly string R = "no"; Page(string r) => R = r; Item M() => new(R);""", "")]
    [InlineData(
        """static class IconNames { public const string A = "x1"; static Item B = new("x2"); } Item M() => new(IconNames.A);""",
        "x1 x2"
    )]
    public async Task A_wrong_constant_that_flows_into_a_marked_member_is_reported_once(string code, string wrong)
    {
        var (_, diagnostics) = await AnalyzeAsync(code);

        Assert.Equal(wrong, string.Join(' ', diagnostics.Select(diagnostic => diagnostic.GetMessage(null).Split('\'')[1]).Order()));
        Assert.All(diagnostics, diagnostic => Assert.Equal(("IB0012", DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity)));
    }

    [Theory]
    [InlineData("gaer", "There is no icon 'gaer'. Did you mean 'gear'? To add it, save it as Icons/gaer.svg.")]
    [InlineData("user", "There is no icon 'user'. To add it, save it as Icons/user.svg.")]
    [InlineData("bi:house", "There is no icon 'bi:house'. To add it, run 'iconblazor add bi:house'.")]
    [InlineData("logo", "A and B each have an icon 'logo'")]
    public async Task The_advice_fits_the_name(string name, string advice) =>
        Assert.StartsWith(advice, Assert.Single((await AnalyzeAsync($"object M() => new Item(\"{name}\");")).Diagnostics).GetMessage(null));

    [Fact]
    public async Task A_constant_whose_icon_does_not_ship_is_an_error()
    {
        var diagnostic = Assert.Single((await AnalyzeAsync("""object M() => new Item("sun");""")).Diagnostics);

        Assert.Equal(("IB0033", DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity));
    }

    [Fact]
    public async Task The_fix_writes_the_nearest_name()
    {
        var (document, diagnostics) = await AnalyzeAsync("""object M() => new Item( "trsh" );""");
        CodeAction action = null;

        await new NearestNameFix().RegisterCodeFixesAsync(
            new(document, Assert.Single(diagnostics), (offered, _) => action = offered, default)
        );

        var change = Assert.IsType<ApplyChangesOperation>(Assert.Single(await action.GetOperationsAsync(default)));
        Assert.Contains("""new Item( "trash" )""", (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString());
    }

    private async Task<(Document Document, ImmutableArray<Diagnostic> Diagnostics)> AnalyzeAsync(string code)
    {
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path) is "IconBlazor.dll" || Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal)
            );
        var document = _workspace
            .AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .AddMetadataReferences(assemblies.Select(path => MetadataReference.CreateFromFile(path)))
            .AddAdditionalDocument(
                "a.icon-names",
                "project\tprunes\nnames\tgear trash logo sun\ndropped\tsun\nambiguous\tlogo\tA/B\n",
                filePath: "a.icon-names"
            )
            .Project.AddDocument("a.cs", $"{Members}\nclass Page {{ {code} }}");
        var compilation = await document.Project.GetCompilationAsync();
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return (
            document,
            await compilation.WithAnalyzers([new IconNameAnalyzer()], document.Project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync()
        );
    }
}
