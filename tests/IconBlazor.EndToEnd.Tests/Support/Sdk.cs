using System.Diagnostics;
using System.Reflection;
using Xunit.Sdk;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>A .NET SDK beside the one on the PATH, or in artifacts/sdks, where CI installs the older ones.</summary>
internal sealed record Sdk(string Root, string Version)
{
    public static Sdk Find(int major)
    {
        var onPath = new FileInfo(Installed.Find("dotnet"));
        string[] roots =
        [
            Path.GetDirectoryName((onPath.ResolveLinkTarget(true) ?? onPath).FullName),
            Repository.PathOf($"artifacts/sdks/{major}/lib/dotnet"),
        ];
        return roots
            .Where(root => Directory.Exists(Path.Combine(root, "sdk")))
            .SelectMany(root =>
                Directory.GetDirectories(Path.Combine(root, "sdk"), $"{major}.*").Select(sdk => new Sdk(root, Path.GetFileName(sdk)))
            )
            .MaxBy(sdk => sdk.Version, StringComparer.Ordinal);
    }

    public void Apply(ProcessStartInfo start)
    {
        start.FileName = Path.Combine(Root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        foreach (var inherited in start.Environment.Keys.Where(key => key.StartsWith("DOTNET_ROOT", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(inherited);
        }

        start.Environment["DOTNET_ROOT"] = Root;
        start.Environment["DOTNET_HOST_PATH"] = start.FileName;
        start.Environment["PATH"] = Root + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
    }
}

/// <summary>A row of a theory whose first value is an SDK's major version. It is skipped where that SDK is not installed.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class OnSdkAttribute(int major, params object[] others) : DataAttribute
{
    public override string Skip => Sdk.Find(major) is null ? $"The .NET {major} SDK is not installed." : null;

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        [
            [major, .. others],
        ];
}
