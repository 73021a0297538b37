using System.Collections.Concurrent;
using System.Diagnostics;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>
/// Keeps MSBuild warm between builds, as an IDE does, which saves almost half of a small build's time. A server takes one build at a time,
/// so each running command has its own. The servers belong to this test run alone, and end when they have been idle for a while.
/// </summary>
internal static class BuildServers
{
    private static readonly ConcurrentStack<string> Idle = [];

    public static Outcome Run(ProcessStartInfo start)
    {
        var server = Idle.TryPop(out var idle) ? idle : Guid.NewGuid().ToString();
        start.Environment.Remove("MSBUILDDISABLENODEREUSE");
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = start.Environment["MSBUILDUSESERVER"] = "1";
        start.Environment["MSBUILDNODEHANDSHAKESALT"] = server;
        start.Environment["MSBUILDNODECONNECTIONTIMEOUT"] = "120000";
        try
        {
            return Shell.Run(start);
        }
        finally
        {
            Idle.Push(server);
        }
    }
}
