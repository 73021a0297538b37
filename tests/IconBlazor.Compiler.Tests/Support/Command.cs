using IconBlazor.Cli.Commands;

namespace IconBlazor.Compiler.Tests.Support;

internal static class Command
{
    public static Outcome Run(params string[] arguments)
    {
        var output = new StringWriter();
        return new(CommandLine.Run(arguments, new(output, output)), output.ToString());
    }

    /// <summary>Runs in this process, and takes the output folder and each word that names something in the folder for a path there.</summary>
    public static Outcome RunIn(TempFolder folder, string line)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool IsPath(int index) =>
            index > 0
            && (words[index - 1] is "-o" or "--out" or "--lock" || words[index].Contains('/') || Path.Exists(folder[words[index]]));
        return Run([.. words.Select((word, index) => IsPath(index) ? folder[word] : word)]);
    }

    public static System.Diagnostics.ProcessStartInfo Prepare(string folder, params string[] arguments) =>
        Shell.Prepare(folder, "dotnet", [typeof(CommandLine).Assembly.Location, .. arguments]);
}
