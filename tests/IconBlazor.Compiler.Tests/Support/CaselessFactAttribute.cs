namespace IconBlazor.Compiler.Tests.Support;

/// <summary>A test that needs a disk that ignores case: the ordinary one on Windows and macOS, and on Linux the one that CI mounts.</summary>
public sealed class CaselessFactAttribute : FactAttribute
{
    public static string Parent { get; } = Environment.GetEnvironmentVariable("CASELESS_FOLDER") ?? Path.GetTempPath();

    public override string Skip
    {
        get
        {
            using var folder = new TempFolder(Parent);
            folder.Write("a", "");
            return File.Exists(folder["A"]) ? null : "This disk minds case. Set CASELESS_FOLDER to a folder on one that does not.";
        }
    }
}
