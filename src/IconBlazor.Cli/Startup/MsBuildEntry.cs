using IconBlazor.Cli.Search;
using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Fonts;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Cli.Startup;

/// <summary>What the build task runs. The result goes to a file beside the request, which no console code page can garble.</summary>
internal static class MsBuildEntry
{
    public static int Run(string command, string requestPath)
    {
        var result = new BuildResult();
        var request = RequestReader.Read(requestPath, result.Diagnostics) with { Explain = NameMeanings.Of };
        try
        {
            Action<BuildRequest, BuildResult> run = command switch
            {
                "design" => DesignTimeBuild.Run,
                "pack" => LibraryPacker.Run,
                "rescan" => ProjectBuild.RunAfterCodeEdit,
                "fonts" => FontBuild.Run,
                "early" => ProjectBuild.RunBeforeProbe,
                _ => ProjectBuild.Run,
            };
            if (!result.Failed)
            {
                run(request, result);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or TypeInitializationException or DllNotFoundException)
        {
            result.Diagnostics.Add(Problems.CompilerStopped(e.GetBaseException().Message).At(request.Project));
        }

        if (!result.IsUnchanged)
        {
            OutputFile.Write(Path.ChangeExtension(requestPath, ".result"), result.Format());
        }

        return 0;
    }
}
