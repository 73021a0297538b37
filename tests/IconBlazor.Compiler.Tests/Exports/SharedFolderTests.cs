using CsCheck;

namespace IconBlazor.Compiler.Tests.Exports;

/// <summary>An export removes only what that same export wrote, whatever else happens in its folder.</summary>
public sealed class SharedFolderTests : IDisposable
{
    // Each writes files of its own.
    private static readonly string[] Exports =
    [
        "ui/icons -f svg",
        "brand/icons -f svg",
        "ui/icons -f svg --prefix old",
        "ui/icons -f png --size 16,32",
        "ui/icons -f png --size 48,64",
        "brand/icons -f png",
        "ui/icons -f sprite --name nav --only ui-1*",
        "ui/icons -f sprite --name rest --only ui-2*",
    ];

    private readonly TempFolder _folder = new();

    public SharedFolderTests() => Array.ForEach(["ui/icons/ui-1", "ui/icons/ui-2", "brand/icons/brand-1"], icon => Draw(icon, 9));

    private string[] Written => Directory.Exists(_folder["out"]) ? [.. _folder.Files("out").Where(file => file != ".iconblazor.json")] : [];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_pack_whose_source_is_deleted_keeps_its_files_until_an_export_asks_to_replace_it()
    {
        Export("brand/icons -f svg").Succeeded();
        Directory.Delete(_folder["brand"], recursive: true);
        Export("ui/icons -f svg").Succeeded();
        Assert.Equal(["brand-1.svg", "ui-1.svg", "ui-2.svg"], Written);

        Draw("ui/icons/brand-1", 3);
        Assert.Contains("add --replace", Export("ui/icons -f svg").Output);
        File.Delete(_folder["ui/icons/brand-1.svg"]);
        Export("ui/icons -f svg --replace").Succeeded();
        Assert.Equal(["ui-1.svg", "ui-2.svg"], Written);
    }

    [Fact]
    public void Other_options_for_the_same_files_replace_them_and_say_so()
    {
        Export("ui/icons -f png --size 16").Succeeded();

        Assert.Contains(
            "ui-1.png and 1 more came from an export of this source with other options",
            Export("ui/icons -f png --size 32").Succeeded().Output
        );
        Assert.DoesNotContain("16", _folder.Read("out/icons.png.json"));
    }

    [Fact]
    public void After_any_exports_edits_renames_and_kills_each_export_has_its_files_and_nothing_else_is_there()
    {
        var hook = _folder.Write(
            "hook.cjs",
            """
            const fs = require("fs"), file = process.argv[2];
            fs.appendFileSync(file, " ");
            fs.writeFileSync(require("path").dirname(file) + "/.iconblazor-killed.tmp", "");
            process.kill(process.ppid, "SIGKILL");
            """
        );
        foreach (var steps in Gen.Select(Gen.Int[0, 9], Gen.Int[0, 99]).Array[14].Take(5))
        {
            var run = new Dictionary<string, string[]>();
            _folder.Write("out/mine.txt", "mine");
            foreach (var (kind, pick) in steps)
            {
                var (export, icons) = (
                    Exports[pick % Exports.Length],
                    Directory.GetFiles(_folder["ui/icons"]).Order(StringComparer.Ordinal).ToArray()
                );
                if (kind < 2)
                {
                    Draw($"ui/icons/ui-{1 + (pick % 2)}{pick % 3}", 2 + (pick % 19));
                }
                else if (kind == 2)
                {
                    File.Move(icons[pick % icons.Length], $"{icons[pick % icons.Length][..^4]}x.svg", overwrite: true);
                }
                else
                {
                    if (kind < 5)
                    {
                        var after = System.Text.Json.JsonSerializer.Serialize<string[]>(["node", hook]);
                        Assert.NotEqual(
                            0,
                            Shell
                                .Run(Command.Prepare(_folder.Root, ["export", .. export.Split(' '), "-o", "out", "--after", after]))
                                .ExitCode
                        );
                    }

                    // What a killed hook has changed cannot be told from a user's edit.
                    Export(export + (kind < 5 ? " --force" : "")).Succeeded();
                    Export(export, "alone").Succeeded();
                    run[export] = [.. _folder.Files("alone").Where(file => file[0] != '.')];
                    Assert.All(run[export].Where(file => file != "icons.png.json"), file =>
                        Assert.Equal(_folder.Read("alone/" + file), _folder.Read("out/" + file))
                    );
                    Directory.Delete(_folder["alone"], recursive: true);
                }

                Assert.Equal(run.Values.SelectMany(files => files).Append("mine.txt").Distinct().Order(StringComparer.Ordinal), Written);
                Assert.All(Written.Where(file => file.EndsWith(".png", StringComparison.Ordinal)), file =>
                    Assert.Contains(file, _folder.Read("out/icons.png.json"))
                );
            }

            Directory.Delete(_folder["out"], recursive: true);
        }
    }

    private void Draw(string icon, int size) => _folder.Write(icon + ".svg", Sample.Svg($"<path d='M1 1h{size}v9H1z'/>"));

    private Outcome Export(string arguments, string output = "out") => Command.RunIn(_folder, $"export {arguments} -o {output}");
}
