namespace IconBlazor.Compiler.Tests.Markup.Reading;

public class RefusalTests
{
    [Theory]
    [InlineData(" \n", "IB0001", 1, "is empty")]
    [InlineData("<!doctype html><p>Not found", "IB0001", 1, "HTML page")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "IB0001", 1, "git lfs pull")]
    [InlineData("\u0089PNG", "IB0001", 1, "PNG image")]
    [InlineData("\n<vector/>", "IB0001", 2, "root element is <vector>")]
    [InlineData("<?xml version='1.0'\n?>\n<svg viewBox='0 0 1 1'>\n<g></svg>", "IB0001", 4, "not well-formed")]
    [InlineData("<svg viewBox='0 0 1 1'><path d='M", "IB0001", 1, "not well-formed")]
    [InlineData("<svg viewBox='0 0 0 24'/>", "IB0002", 1, "shows nothing")]
    [InlineData("<svg width='100%' height='100%'/>", "IB0002", 1, "Add a viewBox")]
    [InlineData("<svg viewBox='0 0 1 1'><g id='a'>\n<use href='#a'/></g></svg>", "IB0004", 2, "leads back to itself")]
    [InlineData("<svg viewBox='0 0 1 1'><mask id='a'><g mask='url(#a)'/></mask></svg>", "IB0004", 1, "leads back to itself")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string text, string id, int line, string cause)
    {
        var refusal = Sample.Refusal(() => Sample.Clean(text));

        Assert.Equal((id, line), (refusal.Id, refusal.Line));
        Assert.Contains(cause, refusal.Message);
    }

    [Theory]
    [InlineData("128 levels of nesting")]
    [InlineData("50,000 elements.")]
    [InlineData("256 attributes")]
    [InlineData("250,000 segments")]
    [InlineData("1,000,000 characters from entities")]
    [InlineData("50,000 elements after <use> expansion")]
    [InlineData("16,000,000 characters after <use> expansion")]
    [InlineData("128 levels of nesting after <use> expansion")]
    [InlineData("256 levels of nested references")]
    [InlineData("2,000,000 elements drawn through references")]
    [InlineData("32 levels of CSS nesting")]
    [InlineData("steps to match its CSS selectors")]
    public void A_file_past_a_limit_is_refused_by_that_limit(string limit)
    {
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        static string Levels(int count, Func<int, string> level) => string.Concat(Enumerable.Range(1, count).Select(level));
        var svg = limit[..limit.IndexOf(' ')] switch
        {
            "128" when limit.EndsWith("expansion", StringComparison.Ordinal) => Sample.Svg(
                Levels(5000, n => $"<use id='n{n}' href='#n{n + 1}'/>")
            ),
            "128" => Sample.Svg(Repeat("<g>", 5000) + Repeat("</g>", 5000)),

            // Each is defined after the one that it leads to.
            "256" when limit.EndsWith("references", StringComparison.Ordinal) => Sample.Svg(
                Levels(300, n => $"<mask id='m{n}' mask='url(#m{n - 1})'/>")
            ),
            "50,000" when limit.EndsWith('.') => Sample.Svg(Repeat("<g/>", 50_001)),
            "256" => Sample.Svg($"<g {Levels(300, n => $"a{n}='' ")}/>"),
            "250,000" => Sample.Svg($"<path d='M0 0{Repeat("h1", 250_000)}'/>"),
            "1,000,000" =>
                $"<!DOCTYPE svg [<!ENTITY e0 'lol'>{Levels(9, n => $"<!ENTITY e{n} '{Repeat($"&e{n - 1};", 10)}'>")}]>{Sample.Svg("<text>&e9;</text>")}",
            "50,000" => Sample.Svg("<g id='n0'/>" + Levels(9, n => $"<g id='n{n}'>{Repeat($"<use href='#n{n - 1}'/>", 10)}</g>")),
            "16,000,000" => Sample.Svg($"<path id='a' d='M0 0{Repeat("h1", 50_000)}'/>{Repeat("<use href='#a'/>", 200)}"),
            "2,000,000" => Sample.Svg(Levels(9, n => $"<mask id='m{n}'>{Repeat($"<g mask='url(#m{n + 1})'/>", 10)}</mask>")),
            "32" => Sample.Svg($"<style>{Repeat("@media all{", 5000)}</style>"),
            _ => Sample.Svg($"<style>a {Repeat("g ", 30)}{{fill:red}}</style>{Repeat("<g>", 100)}{Repeat("</g>", 100)}"),
        };

        var refusal = Sample.Refusal(() => Sample.Clean(svg));

        Assert.Equal(DiagnosticCode.LimitExceeded, refusal.Code);
        Assert.Contains(limit, refusal.Message);
    }

    [Theory]
    [InlineData("<text/><path d='M0 0LONG'/>", "250,000 segments")]
    [InlineData("<text/><path style='d:path(\"M0 0LONG\")'/>", "250,000 segments")]
    [InlineData("<marker id='m'>DOTS</marker><path marker-mid='url(#m)' d='M0 0SHORT'/>", "references and markers")]
    [InlineData(
        "<marker id='m'>DOTS</marker><path id='p' d='M0 0SHORT'/><g style='marker:url(#m)'><use href='#p'/></g>",
        "references and markers"
    )]
    [InlineData(
        "<style>g .a{marker-mid:url(#m)}</style><marker id='m'>DOTS</marker><g><path class='a' d='M0 0SHORT'/></g>",
        "references and markers"
    )]
    public void The_limits_hold_for_a_file_that_is_left_as_written(string content, string limit)
    {
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        content = content
            .Replace("LONG", Repeat("h1", 250_000))
            .Replace("SHORT", Repeat("h1", 3000))
            .Replace("DOTS", Repeat("<circle r='1'/>", 1000));

        Assert.Contains(limit, Sample.Refusal(() => Sample.Clean(Sample.Svg(content))).Message);
    }

    [Theory]
    [InlineData("<text id='a'>a</text>", 30_000)]
    [InlineData("<style>path{marker:url(#m)}</style><marker id='m'><path d='M0 0h1v1'/></marker><path d='M0 0h9v9'/>", 1)]
    public void Text_and_a_marker_that_a_rule_gives_to_itself_are_within_the_limits(string content, int count) =>
        Assert.NotNull(Sample.Clean(Sample.Svg(string.Concat(Enumerable.Repeat(content, count)))).Need);

    [Fact]
    public void A_sheet_is_told_the_limit_for_a_sheet()
    {
        using var folder = new TempFolder();
        folder.Write("sheet.svg", Sample.Svg($"<symbol id='a'>{string.Concat(Enumerable.Repeat("<g/>", 250_001))}</symbol>", ""));

        Assert.Matches(@"^[^\n]*250,000 elements[^\n]*\n$", Command.Run("list", folder.Root).Output);
    }

    [Fact]
    public void Bad_path_data_is_drawn_up_to_the_fault_with_a_warning()
    {
        var diagnostics = new List<Diagnostic>();

        Assert.Contains("d=\"M1 1h9v9\"", Sample.Clean(Sample.Svg("<path d='M1 1h9v9L5 NaN 2 2'/>"), diagnostics).ToDocument());
        Assert.Equal(DiagnosticCode.InvalidPathData, Assert.Single(diagnostics).Code);
    }
}
