using System.CommandLine;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Processes;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var shared = new WriteOptions(
            "Iconify JSON, a sprite sheet, an SVG font, an IcoMoon file, or an iconfont.cn script or its web address."
        );
        var boxes = new Option<string>("--boxes") { Description = "A JSON file that corrects the box of all glyphs, or of some." };
        var command = new ToolCommand(
            "import",
            "Splits a file of many icons into SVG files.",
            "import fontawesome-webfont.svg --out Icons/fa",
            "import iconfont.js --out Icons/shop --dry-run"
        )
        {
            boxes,
        };
        shared.AddTo(command);
        command.SetAction(arguments =>
        {
            var options = shared.Read(arguments, "svg", Environment.CurrentDirectory) with
            {
                Colors = ColorMode.Keep,
                IsImport = true,
                Boxes = arguments.GetValue(boxes),
            };
            return Download.IsAddress(options.Source) ? ImportAddress(options, terminal) : ExportCommand.Run(options, terminal);
        });
        return command;
    }

    private static int ImportAddress(ExportOptions options, Terminal terminal)
    {
        var (folder, diagnostics) = (Directory.CreateTempSubdirectory("iconblazor"), new List<Diagnostic>());
        try
        {
            return
                InputException.Guard(options.Source, diagnostics, () =>
                    Download.Save(options.Source, folder.FullName, TimeSpan.FromSeconds(30))
                )
                    is { } file
                ? ExportCommand.Run(options with { Source = file, Address = options.Source }, terminal)
                : terminal.Report(diagnostics);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
