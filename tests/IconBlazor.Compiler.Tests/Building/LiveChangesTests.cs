using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Compiler.Tests.Building;

public sealed class LiveChangesTests : IDisposable
{
    private readonly TestProject _app = new TestProject().WithIcons("logo");
    private readonly TestProject _set = new("Set");

    public void Dispose()
    {
        _app.Dispose();
        _set.Dispose();
    }

    [Fact]
    public void An_icon_of_a_huge_set_arrives_when_the_code_comes_to_name_it()
    {
        var icons = Enumerable.Range(0, 8001).Select(n => $$""" "n{{n}}x": { "body": "<circle r='{{n + 1}}'/>" }""");
        _set.Folder.Write("Icons/big.json", $$"""{ "prefix": "big", "icons": { {{string.Join(',', icons)}} } }""");
        _set.Build();
        var result = new BuildResult();
        LibraryPacker.Run(_set.Request, result);
        var request = _app.WithPage("""<Icon Name="big:n1x" />""").Request with
        {
            Prune = false,
            PrunesInProduction = true,
            Libraries = result.Files,
        };
        _app.Build(_ => request);
        var changes = new LiveChanges();
        changes.Start(request);

        _app.WithPage("""<Icon Name="big:n1x" /> <Icon Name="big:n7x" />""");
        changes.Update(request, []);

        var code = _app.Folder.Read("obj/" + NamesFile.LiveChanges);
        Assert.Equal(["big:n1x", "logo"], _app.Shipped);
        Assert.Equal((true, false, false), (code.Contains("big:n7x"), code.Contains("big:n1x"), code.Contains("logo")));
    }
}
