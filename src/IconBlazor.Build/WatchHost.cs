using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace IconBlazor.Build;

/// <summary>
/// Tells whether <c>dotnet watch</c> is loading the project. No property says so in every SDK, but the program that runs
/// the task does: it is <c>dotnet watch</c> itself or, in SDK 9, a short-lived helper from its folder.
/// </summary>
internal static class WatchHost
{
    private const string Name = "dotnet-watch";

    public static bool IsThisProcess => Assembly.GetEntryAssembly()?.GetName().Name == Name;

    public static int? FindProcessId()
    {
        using var self = Process.GetCurrentProcess();
        var folders = Assembly.GetEntryAssembly()?.Location.Split('/', '\\') ?? [];
        return IsThisProcess ? self.Id
            : folders.Contains(Name) ? ParentOf(self)
            : null;
    }

    private static int? ParentOf(Process self)
    {
        if (!RuntimeInformation.IsOSPlatform(OSPlatform.Windows))
        {
            return GetParentId();
        }

        // PROCESS_BASIC_INFORMATION is six pointers wide, and ends in the parent's id.
        var basic = new IntPtr[6];
        return NtQueryInformationProcess(self.Handle, 0, basic, basic.Length * IntPtr.Size, out _) == 0 ? (int)basic[5] : null;
    }

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int GetParentId();

    [DllImport("ntdll")]
    private static extern int NtQueryInformationProcess(IntPtr process, int kind, [Out] IntPtr[] information, int size, out int written);
}
