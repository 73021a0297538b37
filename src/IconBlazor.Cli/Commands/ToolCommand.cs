using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace IconBlazor.Cli.Commands;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class ToolCommand(string name, string summary, params string[] examples) : Command(name, summary)
{
    private string Examples => $"Examples:\n{string.Join('\n', examples.Select(example => "  iconblazor " + example))}";

    public static HelpOption CreateHelp() => new() { Action = new HelpWithExamples() };

    private sealed class HelpWithExamples : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var exitCode = new HelpAction().Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(((ToolCommand)parseResult.CommandResult.Command).Examples);
            return exitCode;
        }
    }
}
