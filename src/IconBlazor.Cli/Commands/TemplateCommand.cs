using System.CommandLine;
using System.Text;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Exports;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Exports.Formats;

namespace IconBlazor.Cli.Commands;

internal static class TemplateCommand
{
    private const string Schema = "schema";

    public static Command Create(Terminal terminal)
    {
        string[] names = [.. ComponentFormat.Extensions.Keys, "index", "razor-index", Schema];
        var name = new Argument<string>("name") { Description = $"One of: {string.Join(", ", names)}." };
        name.Validators.Add(result =>
        {
            if (!names.Contains(result.Tokens[0].Value.ToLowerInvariant()))
            {
                result.AddError($"There is no template '{result.Tokens[0].Value}'. Use one of: {string.Join(", ", names)}.");
            }
        });
        var command = new ToolCommand(
            "template",
            $"Prints a built-in template to start your own from, or the JSON schema of {ExportConfig.FileName}.",
            "template react > icon.liquid",
            "template schema > iconblazor.schema.json"
        )
        {
            name,
        };
        command.SetAction(arguments =>
            terminal.Output.Write(
                arguments.GetRequiredValue(name).ToLowerInvariant() is var wanted && wanted == Schema
                    ? Encoding.UTF8.GetString(ExportConfig.WriteSchema(ExportCommand.Create(terminal)))
                    : Resource.Text(wanted + ".liquid")
            )
        );
        return command;
    }
}
