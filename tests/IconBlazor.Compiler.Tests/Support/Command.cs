using IconBlazor.Cli;

namespace IconBlazor.Compiler.Tests.Support;

internal static class Command
{
    public static Outcome Run(params string[] arguments)
    {
        var output = new StringWriter();
        return new(CommandLine.Run(arguments, new(output, output)), output.ToString());
    }

    public static System.Diagnostics.ProcessStartInfo Prepare(string folder, params string[] arguments) =>
        Shell.Prepare(folder, "dotnet", [typeof(CommandLine).Assembly.Location, .. arguments]);
}
