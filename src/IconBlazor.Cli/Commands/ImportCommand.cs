using System.CommandLine;
using IconBlazor.Cli.Display;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var shared = new WriteOptions("Iconify JSON, a sprite sheet, an SVG font, an IcoMoon selection.json or an iconfont.cn script.");
        var command = new ToolCommand(
            "import",
            "Splits a file of many icons into SVG files.",
            "import fontawesome-webfont.svg --out Icons/fa",
            "import iconfont.js --out Icons/shop --dry-run"
        );
        shared.AddTo(command);
        command.SetAction(arguments =>
            ExportCommand.Run(
                shared.Read(arguments, "svg", Environment.CurrentDirectory) with
                {
                    Colors = ColorMode.Keep,
                    SkipsFormerNames = true,
                },
                terminal
            )
        );
        return command;
    }
}
