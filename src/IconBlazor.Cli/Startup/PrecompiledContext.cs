using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace IconBlazor.Cli.Startup;

/// <summary>Loads the copies of our assemblies that were compiled ahead of time for this platform. See ReadyToRun.targets.</summary>
internal sealed class PrecompiledContext(string folder) : AssemblyLoadContext
{
    /// <summary>The precompiled program's entry point; null if there is none, or if this is that program.</summary>
    public static Func<string[], int>? FindEntryPoint()
    {
        var system =
            OperatingSystem.IsWindows() ? "win-"
            : OperatingSystem.IsMacOS() ? "osx-"
            : "linux-";
        var processor = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => "x64",
            Architecture.Arm64 => "arm64",
            _ => "other",
        };
        var folder = Path.Combine(AppContext.BaseDirectory, "precompiled", system + processor);
        var program = Path.Combine(folder, "IconBlazor.Cli.dll");

        // The precompiled code is for .NET 10, and an older runtime could not use it.
        return Environment.Version.Major >= 10 && GetLoadContext(typeof(PrecompiledContext).Assembly) == Default && File.Exists(program)
            ? new PrecompiledContext(folder).LoadFromAssemblyPath(program).EntryPoint!.CreateDelegate<Func<string[], int>>()
            : null;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.Combine(folder, assemblyName.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
}
