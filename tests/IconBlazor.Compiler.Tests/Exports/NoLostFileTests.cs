namespace IconBlazor.Compiler.Tests.Exports;

public sealed class NoLostFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Files_that_are_edited_after_a_killed_hook_are_neither_overwritten_nor_removed()
    {
        WriteSet("a", "b");
        Kill("svg");
        _folder.Write("out/a.svg", "mine");
        _folder.Write("out/b.svg", "mine too");
        WriteSet("a");

        var outcome = Command.RunIn(_folder, "export set.json -f svg -o out");

        Assert.Equal((1, "mine", "mine too"), (outcome.ExitCode, _folder.Read("out/a.svg"), _folder.Read("out/b.svg")));
        Assert.Contains("--force", outcome.Output);
    }

    [Fact]
    public void A_second_import_from_the_same_path_keeps_the_icons_of_the_first()
    {
        WriteSet("a", "b");
        Command.RunIn(_folder, "import set.json -o out").Succeeded();
        WriteSet("c");

        Command.RunIn(_folder, "import set.json -o out").Succeeded();

        Assert.Equal(["a.svg", "b.svg", "c.svg"], _folder.Files("out").Where(file => file[0] != '.').Order());
    }

    [Fact]
    public void No_sequence_of_exports_imports_kills_and_edits_loses_a_byte_that_the_user_wrote()
    {
        var (random, edits) = (new Random(30), 0);
        for (var run = 0; run < 12; run++)
        {
            var mine = new Dictionary<string, string>();
            _folder.Write("out/notes.txt", "mine");
            for (var step = 0; step < 12; step++)
            {
                WriteSet([.. "abcde".Where(letter => letter == 'a' || random.Next(2) == 0).Select(letter => $"{letter}")]);
                var (before, format, kind) = (
                    _folder.Files("out").Where(file => file[0] != '.').ToList(),
                    random.Next(2) == 0 ? "svg" : "vue",
                    random.Next(7)
                );
                if (kind < 2)
                {
                    var file = before[random.Next(before.Count)];
                    _folder.Write("out/" + file, mine[file] = $"edit {edits++}");
                }
                else if (kind == 2)
                {
                    Kill(format);
                }
                else
                {
                    Command.RunIn(
                        _folder,
                        kind == 3 ? "import set.json -o out" : $"export set.json -f {format} -o out{(kind == 4 ? " --replace" : "")}"
                    );
                    Assert.True(kind != 3 || !before.Except(_folder.Files("out")).Any(), "An import has removed a file.");
                }

                Assert.All(mine, file => Assert.Equal(file.Value, _folder.Read("out/" + file.Key)));
            }

            Directory.Delete(_folder["out"], recursive: true);
        }
    }

    private void WriteSet(params string[] names) =>
        _folder.Write(
            "set.json",
            $$"""{ "prefix": "", "icons": { {{string.Join(',', names.Select(name => $$"""
            "{{name}}": { "body": "<path d='M1 1h{{names.Length + 2}}v9H1z'/>" }
            """))}} } }"""
        );

    private void Kill(string format)
    {
        var hook = System.Text.Json.JsonSerializer.Serialize<string[]>(["node", "-e", "process.kill(process.ppid, 'SIGKILL')"]);
        Shell.Run(Command.Prepare(_folder.Root, "export", "set.json", "-f", format, "-o", "out", "--after", hook));
    }
}
