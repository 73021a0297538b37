using System.Net;
using System.Net.Sockets;
using System.Text;
using IconBlazor.Cli.Processes;

namespace IconBlazor.Compiler.Tests.Commands;

public sealed class ImportTests : IDisposable
{
    private const string Script =
        """svg='<svg><symbol id="icon-a" viewBox="10 10 24 24"><path d="M12 12h9v9z"/></symbol><symbol id="icon-b" viewBox="0 0 24 24"><path d="M2 2h9v9z"/></symbol></svg>'""";

    private const string NewIcoMoon = """
        { "glyphs": [{ "extras": { "name": "bar", "codePoint": 59648 }, "node": { "tag": "Element", "args": [{ "tagName": "svg",
          "attributes": { "viewBox": { "tag": "Value", "args": [{ "tag": "ViewBox", "args": [{ "minX": 0, "minY": 0, "width": 48, "height": 24 }] }] } },
          "children": [{ "tag": "Text", "args": ["\n"] }, { "tag": "Element", "args": [{ "tagName": "path", "children": [], "attributes": {
            "fill": { "tag": "Value", "args": [{ "tag": "Paint", "args": [{ "tag": "CurrentColor", "args": [] }] }] },
            "d": { "tag": "Value", "args": [{ "tag": "Paths", "args": [[{ "start": [1, 2], "endings": { "tag": "Connected", "args": [] }, "cmds": [
              { "tag": "LineTo", "args": [{ "point": [9, 2] }] },
              { "tag": "BezierCurveTo", "args": [{ "tag": "QParams", "args": [{ "c": [20, 9], "end": [9, 20] }] }] }] }]] }] } } }] }] }] } }] }
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_project_of_IcoMoons_new_app_is_read_and_an_unknown_value_is_not_guessed()
    {
        _folder.Write("app.icomoon.json", NewIcoMoon);
        _folder.Write("odd.icomoon.json", NewIcoMoon.Replace("CurrentColor", "Plaid"));

        Command.RunIn(_folder, "import app.icomoon.json -o out").Succeeded();

        Assert.Matches(
            """viewBox="0 0 48 24".*currentColor.*d="[Mm]1 2[Hh]""",
            _folder.Read("out/bar.svg").Replace("\n", "") + _folder.Read("out/bar.svg")
        );
        Assert.Contains(
            "In 'bar': This IcoMoon project cannot be read. It has a value of the kind 'Plaid'",
            Command.RunIn(_folder, "import odd.icomoon.json -o odd").Output
        );
    }

    [Fact]
    public void A_polygon_of_IcoMoons_new_app_keeps_its_points_and_its_transform()
    {
        const string Polygon = """
            { "tag": "Element", "args": [{ "tagName": "polygon", "children": [], "attributes": {
              "points": { "tag": "Value", "args": [{ "tag": "Points", "args": [[[1, 2], [9.5, 2], [9, 7]]] }] },
              "transform": { "tag": "Value", "args": [{ "tag": "Transform", "args": [{ "a": 1, "b": 2, "c": 3, "d": 4, "e": 5, "f": 6 }] }] } } }] }
            """;

        var project = Compiler.Sources.Collections.IcoMoonTreeReader.Read(
            NewIcoMoon.Replace("""{ "tag": "Text", "args": ["\n"] }""", Polygon)
        );

        Assert.Contains("""<polygon points="1 2 9.5 2 9 7" transform="matrix(1 2 3 4 5 6)"/>""", project.Icons.Single().Svg());
    }

    [Fact]
    public void A_file_corrects_the_box_of_all_glyphs_and_of_one()
    {
        _folder.Write("font.js", Script);
        _folder.Write("boxes.json", """{ "*": "0 0 30 12", "icon-b": "0 0 16 16" }""");
        _folder.Write("typo.json", """{ "icon-c": "0 0 1 1" }""");

        Command.RunIn(_folder, "import font.js --boxes boxes.json -o out").Succeeded();

        Assert.Matches("viewBox=\"(0 0|10 10) 30 12\"", _folder.Read("out/icon-a.svg"));
        Assert.Contains("viewBox=\"0 0 16 16\"", _folder.Read("out/icon-b.svg"));
        Assert.Contains("'icon-c' matches no icon", Command.RunIn(_folder, "import font.js --boxes typo.json -o out").Output);
    }

    [Fact]
    public void A_web_address_is_downloaded_within_limits_of_size_and_time()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var address = $"http://{server.LocalEndpoint}/t/font_1_a.css";
        Task<string> Answer(string head, string body) =>
            Task.Run(() =>
            {
                using var client = server.AcceptTcpClient();
                var request = new StreamReader(client.GetStream()).ReadLine();
                client.GetStream().Write(Encoding.UTF8.GetBytes($"HTTP/1.1 {head}\r\nConnection: close\r\n\r\n{body}"));
                return request;
            });
        Outcome Import() => Command.Run("import", address, "-o", _folder["out"]);

        _ = Answer("200 OK", Script);
        Import().Succeeded();
        Assert.Equal([".iconblazor.json", "icon-a.svg", "icon-b.svg"], _folder.Files("out"));
        Assert.Contains(address, _folder.Read("out/.iconblazor.json"));

        _ = Answer("200 OK\r\nContent-Length: 99000000", "");
        Assert.Contains("16000000", Import().Output);
        _ = Answer("404 Not Found", "");
        Assert.Contains("404", Import().Output);
        Assert.Contains(
            "It took more than 1 seconds",
            Assert.Throws<InputException>(() => Download.Save(address, _folder.Root, TimeSpan.FromSeconds(1))).Message
        );
    }
}
