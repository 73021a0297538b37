using System.Formats.Tar;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace IconBlazor.Compiler.Tests.Commands;

/// <summary>The real npm client, with a project .npmrc that points to a registry on the loopback address.</summary>
public sealed class AddCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly HttpListener _registry = new();

    public AddCommandTests()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var url = $"http://{probe.LocalEndpoint}/";
        probe.Stop();
        _registry.Prefixes.Add(url);
        _registry.Start();
        _folder.Write("package.json", "{}");
        _folder.Write(".npmrc", $"@iconify-json:registry={url}\ncache=npm-cache\nnoproxy=127.0.0.1\nupdate-notifier=false\n");
        _ = Task.Run(() => Serve(url));
    }

    public void Dispose()
    {
        _registry.Close();
        _folder.Dispose();
    }

    [Fact]
    public void Icons_arrive_with_their_version_and_licence_and_add_up()
    {
        Assert.Contains("from @iconify-json/demo 1.2.3. Licence: MIT.", Add("demo:house").Succeeded().Output);
        Assert.Equal("demo:home demo:house", Listed());

        Add("demo:cog").Succeeded();
        Assert.Equal("demo:cog demo:home demo:house", Listed());
        var file = JsonNode.Parse(_folder.Read("Icons/demo.json"));
        Assert.Equal(
            ("1.2.3", "MIT", 24),
            ((string)file["iconblazor"]["version"], (string)file["info"]["license"]["title"], (int)file["width"])
        );

        Assert.Contains("Did you mean 'cog'?", Add("demo:cgo").Output);
        Add("demo").Succeeded();
        Assert.Equal("demo:cog demo:home demo:house demo:star", Listed());
    }

    [Fact]
    public void An_unknown_set_and_a_users_file_are_errors()
    {
        Assert.Contains("error IB0023", Add("missing").Output);

        _folder.Write("Icons/demo.json", "mine");
        Assert.Equal((1, "mine"), (Add("demo").ExitCode, _folder.Read("Icons/demo.json")));
    }

    [Fact]
    public void It_writes_to_the_nearest_project_or_nowhere()
    {
        _folder.Write("Pages/Home.razor", "");
        Assert.Contains("no project", Shell.Run(Command.Prepare(_folder["Pages"], "add", "demo/cog")).Output);

        _folder.Write("App.csproj", "<Project />");
        Shell.Run(Command.Prepare(_folder["Pages"], "add", "demo/cog")).Succeeded();
        Assert.Equal("demo:cog", Listed());
    }

    private Outcome Add(string spec) => Shell.Run(Command.Prepare(_folder.Root, "add", spec, "--out", "Icons"));

    private string Listed() =>
        string.Join(
            ' ',
            Command
                .Run("list", _folder["Icons"])
                .Succeeded()
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(' ')[0])
        );

    private async Task Serve(string url)
    {
        var archive = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(archive, CompressionLevel.Fastest)))
        {
            void AddFile(string name, string text) =>
                tar.WriteEntry(
                    new UstarTarEntry(TarEntryType.RegularFile, "package/" + name)
                    {
                        DataStream = new MemoryStream(Encoding.UTF8.GetBytes(text)),
                    }
                );
            AddFile("package.json", """{ "name": "@iconify-json/demo", "version": "1.2.3" }""");
            AddFile("info.json", """{ "license": { "title": "MIT" } }""");
            AddFile(
                "icons.json",
                """{ "prefix": "demo", "width": 24, "icons": { "home": { "body": "" }, "cog": { "body": "" }, "star": { "body": "" } }, "aliases": { "house": { "parent": "home" } } }"""
            );
        }

        var listing =
            $$"""{ "name": "@iconify-json/demo", "dist-tags": { "latest": "1.2.3" }, "versions": { "1.2.3": { "name": "@iconify-json/demo", "version": "1.2.3", "dist": { "tarball": "{{url}}demo.tgz" } } } }""";
        while (true)
        {
            var context = await _registry.GetContextAsync();
            context.Response.StatusCode = context.Request.RawUrl.Contains("demo") ? 200 : 404;
            context.Response.Close(
                context.Request.RawUrl.Contains(".tgz") ? archive.ToArray() : Encoding.UTF8.GetBytes(listing),
                willBlock: true
            );
        }
    }
}
