using System.CommandLine;
using System.Reflection;
using System.Text;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Exports;
using IconBlazor.Cli.Processes;
using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

internal static class InitCommand
{
    private const string Sample = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M12 2q1 9 10 10-9 1-10 10-1-9-10-10 9-1 10-10z"/></svg>

        """;

    public static Command Create(Terminal terminal)
    {
        var project = new Argument<string>("project")
        {
            Description = "A project, its folder or its solution's folder.",
            DefaultValueFactory = _ => ".",
        };
        var command = new ToolCommand(
            "init",
            "Sets up a project, or a server and its WebAssembly client: the package, its @using and an Icons folder. It keeps what is there. "
                + $"Outside a .NET project, it writes a starting {ExportConfig.FileName}.",
            "init",
            "init src/MyApp"
        )
        {
            project,
        };
        command.SetAction(arguments =>
        {
            var (path, diagnostics) = (arguments.GetRequiredValue(project), new List<Diagnostic>());
            InputException.Guard(path, diagnostics, () => Initialize(Path.GetFullPath(path), terminal.Output));
            return terminal.Report(diagnostics);
        });
        return command;
    }

    private static List<string> Initialize(string path, TextWriter output)
    {
        if (IsOutsideDotNet(path))
        {
            StartingConfig.Write(path, Sample, output);
            return [];
        }

        var projects = FindProjects(DiskPath.Of(path));
        projects.ForEach(project => SetUp(project, output));

        // The server can name its client's icons, but not the other way round.
        var folders = projects
            .OrderByDescending(ProjectFiles.IsClient)
            .Select(project => Path.Combine(Path.GetDirectoryName(project)!, "Icons"))
            .ToList();
        if (!folders.Exists(Directory.Exists))
        {
            var sample = Path.Combine(Directory.CreateDirectory(folders[0]).FullName, "sparkle.svg");
            File.WriteAllText(sample, Sample);
            output.WriteLine($"Added {Path.GetRelativePath(".", sample)}. Try <Icon Name=\"sparkle\" />.");
        }

        projects.ForEach(project => output.WriteLine($"{Path.GetFileName(project)} is ready for icons."));
        return projects;
    }

    private static bool IsOutsideDotNet(string path) =>
        Directory.Exists(path)
        && !ProjectFiles.Below(path, depth: 2).Any()
        && (
            File.Exists(Path.Combine(path, "package.json"))
            || !DiskPath.Upward(path).Any(folder => ProjectFiles.Below(folder, depth: 0).Any())
        );

    private static List<string> FindProjects(string path)
    {
        var project = Workspace.FindProject(path)
            ?? (ProjectFiles.Below(path, depth: 2).Where(ProjectFiles.IsServer).ToList() is [var only] ? only : null)
            ?? throw new InputException(Problems.NoProject());
        var partners = ProjectFiles.IsClient(project) ? ProjectFiles.ServersOf(project) : ProjectFiles.ClientsOf(project);
        return [project, .. partners];
    }

    private static void SetUp(string project, TextWriter output)
    {
        var folder = Path.GetDirectoryName(project)!;
        string? Find(params string[] names) => names.Select(name => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

        var (components, views) = (
            Find("Components/_Imports.razor", "_Imports.razor"),
            Find("Pages/_ViewImports.cshtml", "Views/_ViewImports.cshtml")
        );
        var (package, imports, line) =
            components is null && views is not null
                ? ("IconBlazor.TagHelpers", views, "@addTagHelper *, IconBlazor.TagHelpers")
                : ("IconBlazor", components ?? Path.Combine(folder, "_Imports.razor"), "@using IconBlazor");
        if (!InputFile.ReadText(project).Contains($"Include=\"{package}\"", StringComparison.OrdinalIgnoreCase))
        {
            var version = typeof(InitCommand)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
                .InformationalVersion.Split('+')[0];
            string[] arguments = ["add", project, "package", package, "--version", version];
            Tools.Run("dotnet", folder, Problems.PackageNotAdded, arguments);
            output.WriteLine($"Added the {package} package, version {version}, to {Path.GetFileName(project)}.");
        }

        if (AddLine(imports, line))
        {
            output.WriteLine($"Added {line} to {Path.GetRelativePath(".", imports)}.");
        }
    }

    // The line is appended in the file's own encoding and line endings.
    private static bool AddLine(string path, string directive)
    {
        var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        var text = TextDecoder.Decode(bytes);
        if (text.Split('\n').Any(line => line.Trim().TrimEnd(';') == directive))
        {
            return false;
        }

        var newLine = text.Contains("\r\n") ? "\r\n" : "\n";
        var encoding = bytes switch
        {
            [0xff, 0xfe, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        var added = encoding.GetBytes((text.Length == 0 || text.EndsWith('\n') ? "" : newLine) + directive + newLine);
        BusyFile.Retry(path, () => File.WriteAllBytes(path, [.. bytes, .. added]));
        return true;
    }
}
