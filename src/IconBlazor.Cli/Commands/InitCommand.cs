using System.CommandLine;
using System.Reflection;
using System.Text;
using IconBlazor.Compiler.Reading;

namespace IconBlazor.Cli.Commands;

internal static class InitCommand
{
    private const string Using = "@using IconBlazor";

    private const string Sample = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M12 2q1 9 10 10-9 1-10 10-1-9-10-10 9-1 10-10z"/></svg>

        """;

    public static Command Create(Terminal terminal)
    {
        var project = new Argument<string>("project") { Description = "A project, or its folder.", DefaultValueFactory = _ => "." };
        var command = new ToolCommand("init", "Sets a project up: the package, its @using and an Icons folder. It leaves alone what is there already.", "init", "init src/MyApp") { project };
        command.SetAction(arguments =>
        {
            var (path, diagnostics) = (arguments.GetRequiredValue(project), new List<Diagnostic>());
            InputException.Guard(path, diagnostics, () => Initialize(Path.GetFullPath(path), terminal.Output));
            return terminal.Report(diagnostics);
        });
        return command;
    }

    private static string Initialize(string path, TextWriter output)
    {
        var project = Workspace.FindProject(path) ?? throw new InputException(DiagnosticCode.InvalidSetting, "There is no C# project here. Run this in a Blazor project's folder, or name one.");
        var folder = Path.GetDirectoryName(project)!;
        if (!InputFile.ReadText(project).Contains("Include=\"IconBlazor\"", StringComparison.OrdinalIgnoreCase))
        {
            var version = typeof(InitCommand).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];
            Tools.Run("dotnet", folder, DiagnosticCode.DownloadFailed, "Check the project's package sources.", "add", project, "package", "IconBlazor", "--version", version);
            output.WriteLine($"Added the IconBlazor package, version {version}.");
        }

        var imports = ((string[])["_Imports.razor", "Components/_Imports.razor"]).Select(name => Path.Combine(folder, name)).LastOrDefault(File.Exists) ?? Path.Combine(folder, "_Imports.razor");
        if (AddUsing(imports))
        {
            output.WriteLine($"Added {Using} to {Path.GetRelativePath(folder, imports)}.");
        }

        if (!Directory.Exists(Path.Combine(folder, "Icons")))
        {
            File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(folder, "Icons")).FullName, "sparkle.svg"), Sample);
            output.WriteLine("Added Icons/sparkle.svg. Try <Icon Name=\"sparkle\" />.");
        }

        output.WriteLine($"{Path.GetFileName(project)} is ready for icons.");
        return project;
    }

    // Appended in the file's own encoding and line endings.
    private static bool AddUsing(string path)
    {
        var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        var text = TextDecoder.Decode(bytes);
        if (text.Split('\n').Any(line => line.Trim().TrimEnd(';') == Using))
        {
            return false;
        }

        var newLine = text.Contains("\r\n") ? "\r\n" : "\n";
        var encoding = bytes switch { [0xff, 0xfe, ..] => Encoding.Unicode, [0xfe, 0xff, ..] => Encoding.BigEndianUnicode, _ => Encoding.UTF8 };
        File.WriteAllBytes(path, [.. bytes, .. encoding.GetBytes((text.Length == 0 || text.EndsWith('\n') ? "" : newLine) + Using + newLine)]);
        return true;
    }
}
