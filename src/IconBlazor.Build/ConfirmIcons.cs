using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>
/// Has the icon compiler read the assembly that the C# compiler has just made. If that names an icon which the scan of the
/// source files missed, the icon ships, and the C# compiler must run again for the new catalog.
/// </summary>
public sealed class ConfirmIcons : CompilerTask
{
    /// <summary>The project's compiled assembly.</summary>
    [Required]
    public string Assembly { get; set; } = "";

    /// <summary>The C# compiler's arguments. There are none if it was up to date.</summary>
    public string[] CSharpArguments { get; set; } = [];

    /// <summary>The response file to run the C# compiler with. It is empty if there is no need to.</summary>
    [Output]
    public string ResponseFile { get; private set; } = "";

    private string ArgumentsPath => Path.Combine(OutputDirectory, "csharp.rsp");

    private protected override void Run()
    {
        SaveArguments();
        var build = new Exchange(OutputDirectory, "build");
        var (stamps, assembly, result) = (build.ReadStamps(), Stamp.Of("", [Assembly]), build.ReadResult());
        if (stamps?.Assembly != assembly)
        {
            var code = Stamp.Of("", result.Code);
            build.Unseal();
            if (!Start(build, "confirm") || (result = Report(build.ReadResult(), earlier: result)).Failed)
            {
                return;
            }

            if (code != Stamp.Of("", result.Code))
            {
                AskForSecondCompile();
            }

            if (stamps is not null)
            {
                build.Seal(stamps with { Assembly = assembly });
            }
        }

        OfferAssets(build, result);
        Written = [.. Written, Items.Of(ArgumentsPath)];
    }

    // MSBuild takes the quotes off an argument that was quoted as a whole.
    private static string Quote(string argument) =>
        !argument.Contains('"') && argument.Any(c => c is ' ' or '#') ? $"\"{argument}\"" : argument;

    // They are saved because a new icon can match an old string, in a build that the C# compiler has skipped.
    private void SaveArguments()
    {
        if (CSharpArguments.Length > 0)
        {
            var arguments = CSharpArguments
                .Where(argument => argument != "/noconfig")
                .Select(Quote)
                .Select(argument => argument.Replace("build" + NamesFile.Extension, NamesFile.Final));
            BusyFile.Retry(ArgumentsPath, () => File.WriteAllLines(ArgumentsPath, arguments));
        }
    }

    private void AskForSecondCompile()
    {
        if (File.GetLastWriteTimeUtc(ArgumentsPath) >= File.GetLastWriteTimeUtc(Assembly))
        {
            ResponseFile = ArgumentsPath;
        }
        else
        {
            Fail("the assembly must be compiled again to ship all of its icons, and an earlier build was interrupted. Build again.");
        }
    }
}
