using System.Diagnostics;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>
/// Builds in MSBuild's reused worker nodes, as an IDE does, which saves half of a small build's time. The nodes belong to this test run
/// alone, and end when they have been idle for a while. MSBuild Server would not do: on a busy machine, that of SDK 10 sometimes reports
/// a successful build as failed (https://github.com/dotnet/msbuild/issues/14172).
/// </summary>
internal static class WarmNodes
{
    public static Outcome Run(ProcessStartInfo start)
    {
        start.Environment.Remove("MSBUILDDISABLENODEREUSE");
        start.Environment["MSBUILDNOINPROCNODE"] = "1";
        start.Environment["MSBUILDNODEHANDSHAKESALT"] = Workbench.Version;
        start.Environment["MSBUILDNODECONNECTIONTIMEOUT"] = "120000";
        return Shell.Run(start);
    }
}
