using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>The user's command for the files that an export has written, such as a formatter.</summary>
internal sealed record AfterHook(string Command, Action<List<string>> Run)
{
    /// <summary>Stands for what the command makes of a file with this hash. Files that another command has formatted are thus written anew.</summary>
    public string StampOf(string hash) => Hash.Short(hash + Command, 12);

    /// <summary>False, with an error at <paramref name="output"/>, if the command fails.</summary>
    public bool TryRun(List<string> files, string output, List<Diagnostic> diagnostics) => InputException.Guard(output, diagnostics, () =>
        {
            Run(files);
            return files;
        }) is not null;
}
