using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

// Names, and the code that uses them.
internal static partial class Problems
{
    public static Problem NoSuchIcon(string name, string hint) =>
        Error(UnknownIcon, $"There is no icon '{name}'.{hint} To add it, save it as Icons/{name.Replace(':', '/')}.svg.");

    public static Problem IconInServer(string name, string file) => Error(
        UnknownIcon,
        $"The icon '{name}' is in the server project, which a WebAssembly client cannot draw from. "
        + $"Move {file} to the same place in this project. The server can still name it there.");
}
