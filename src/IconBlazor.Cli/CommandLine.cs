using System.CommandLine;
using IconBlazor.Cli.Commands;

namespace IconBlazor.Cli;

internal static class CommandLine
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int BadUsage = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new ToolCommand("iconblazor",
            "Brings icons into a Blazor project, checks them, and exports them for use elsewhere.",
            "init", "add mdi:home mdi:cog", "list arrow", "check --budget 50", "export Icons --format react --out src/icons")
        {
            InitCommand.Create(terminal),
            AddCommand.Create(terminal),
            ImportCommand.Create(terminal),
            ListCommand.Create(terminal),
            SearchCommand.Create(terminal),
            CheckCommand.Create(terminal),
            PreviewCommand.Create(terminal),
            ExportCommand.Create(terminal),
            TemplateCommand.Create(terminal),
            ToolCommand.CreateHelp(),
            new VersionOption(),
        };

        var commands = root.Subcommands.Select(command => command.Name).ToList();
        if (args is [[not '-', ..] first, ..] && first != "help" && !commands.Contains(first))
        {
            terminal.Error.WriteLine($"'{first}' is not a command.{NearestName.Hint(first.ToLowerInvariant(), commands)}\nSee 'iconblazor --help'.");
            return BadUsage;
        }

        // Without this, a path such as @twemoji/svg would be read as a file of arguments.
        var parsed = root.Parse(args is [] or ["help", ..] ? [.. args.Skip(1), "--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            terminal.Error.WriteLine($"{string.Join('\n', parsed.Errors.Select(error => error.Message))}\nSee 'iconblazor {command}--help'.");
            return BadUsage;
        }

        try
        {
            return parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"iconblazor: {e.Message}");
            return BadInput;
        }
    }

    /// <summary>Makes a value that fails the test a usage error.</summary>
    public static Option<T> Require<T>(this Option<T> option, Func<string, bool> isValid, string expected)
    {
        option.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => !isValid(token.Value)))
            {
                result.AddError($"{option.Name} cannot be '{token.Value}'. Use {expected}.");
            }
        });
        return option;
    }
}
