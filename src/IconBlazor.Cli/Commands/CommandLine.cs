using System.CommandLine;
using System.CommandLine.Parsing;
using IconBlazor.Cli.Display;

namespace IconBlazor.Cli.Commands;

internal static class CommandLine
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int BadUsage = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new ToolCommand(
            "iconblazor",
            "Brings icons into a Blazor project, checks them, and exports them for use elsewhere.",
            "init",
            "add mdi:home mdi:cog",
            "list arrow",
            "check --budget 50",
            "export Icons --format react --out src/icons"
        )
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
            terminal.Error.WriteLine(
                $"'{first}' is not a command.{NearestName.Hint(first.ToLowerInvariant(), commands)}\nSee 'iconblazor --help'."
            );
            return BadUsage;
        }

        // Without this, a path such as @twemoji/svg would be read as a file of arguments.
        var parsed = root.Parse(
            args is [] or ["help", ..] ? [.. args.Skip(1), "--help"] : args,
            new() { ResponseFileTokenReplacer = null }
        );
        var errors = FindUnknownOptions(parsed) is [_, ..] unknown ? unknown : [.. parsed.Errors.Select(error => error.Message)];
        if (errors.Count > 0)
        {
            var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            terminal.Error.WriteLine($"{string.Join('\n', errors)}\nSee 'iconblazor {command}--help'.");
            return BadUsage;
        }

        try
        {
            return parsed.Invoke(
                new()
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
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

    // The parser takes a mistyped option for a source or a search word. A word such as "-fill" may really be one.
    private static List<string> FindUnknownOptions(ParseResult parsed)
    {
        var options = parsed.CommandResult.Command.Options.Select(option => option.Name).Append("--help").ToList();
        var beforeEnd = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        var arguments = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value);
        return
        [
            .. from word in arguments.Concat(parsed.UnmatchedTokens).Intersect(beforeEnd)
            let nearest = NearestName.Find("--" + word.TrimStart('-').Split('=')[0], options)
            where word is ['-', '-', _, ..] or ['-', _] || (word is ['-', _, ..] && nearest is not null)
            where !Path.Exists(word)
            select $"'{word}' is not an option.{NearestName.Suggest(nearest)}",
        ];
    }
}
