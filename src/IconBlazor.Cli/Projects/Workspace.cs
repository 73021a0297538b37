using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Processes;
using IconBlazor.Compiler.Building.Checks;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Projects;

/// <summary>What a command looks at: a project with its settings and code, or bare icons.</summary>
/// <param name="Request">The project, or bare icons described as one.</param>
/// <param name="Framework">The arguments that make MSBuild choose Release and one of the project's frameworks; null for bare icons.</param>
internal sealed partial record Workspace(BuildRequest Request, string[]? Framework)
{
    public const string DefaultHelp = "The default is the current folder, or the nearest project if the folder has no icons.";

    /// <summary>What the analyzer says of the code's names, once <see cref="ReadCode"/> has compiled it.</summary>
    public List<Diagnostic> WrongNames { get; private init; } = [];

    public bool IsProject => Framework is not null;

    /// <summary>Without what is wrong with the code's names, which is for the check command.</summary>
    public static IEnumerable<Diagnostic> OfIcons(List<Diagnostic> diagnostics) =>
        diagnostics.Where(diagnostic => diagnostic.Code is not (DiagnosticCode.NotInClient or DiagnosticCode.UnmatchedKeep));

    public static Workspace? Open(string source, List<Diagnostic> diagnostics) => InputException.Guard(source, diagnostics, () =>
        {
            var path = DiskPath.Of(source);
            if (FindProject(path) is not { } project)
            {
                var bare = new BuildRequest(path, Path.GetFileNameWithoutExtension(path), "")
                {
                    Sets = [new(path, "", new())],
                    Prune = false,
                };
                return new Workspace(bare, Framework: null);
            }

            // Only MSBuild knows what a project's properties, globs and references come to.
            string[] framework = ["-property:Configuration=Release", .. FirstFramework(project)];
            var output = AskMsBuild(project, "_IconBlazorOutput", ["-restore", "-target:DescribeIcons", .. framework]);
            var request = RequestReader.Read(Path.Combine(output, "describe.request"), diagnostics);
            return new(request with { Prune = request.Prune || request.PrunesInProduction, IsDebug = false }, framework);
        });

    /// <summary>The project that a path names, or that lies in the folder that it names.</summary>
    public static string? FindProject(string path) =>
        !Directory.Exists(path)
            ? path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase)
                ? path
                : null
            : Directory.GetFiles(path, "*.csproj") switch
            {
                [] => null,
                [var only] => only,
                _ => throw new InputException(Problems.SeveralProjects()),
            };

    // A package's targets are imported only once it has been restored.
    public static bool UsesIconBlazor(string project) =>
        AskMsBuild(project, "_IconBlazorTask", ["-restore", "-target:GetTargetPath", .. FirstFramework(project)]).Length > 0;

    /// <summary>The nearest folder, from the current one upward, that has a project. Without one, the current folder.</summary>
    public static string Nearest()
    {
        var folder = DiskPath.Upward(Environment.CurrentDirectory).FirstOrDefault(folder => ProjectFiles.Below(folder, depth: 0).Any());
        return folder is null ? "." : Path.GetRelativePath(".", folder);
    }

    /// <summary>The source of a command that was given none: the current folder if it has a project or icons, and otherwise the nearest project.</summary>
    public static string Default(Terminal terminal)
    {
        var project = Solution.Find(".") is null ? Nearest() : ".";
        if (project == "." || new SourceFinder(_ => false, []).Find([new(".", "", new())]).Count == 0)
        {
            return project;
        }

        terminal.Error.WriteLine(
            $"This folder has icons, so only those are looked at. For the whole project, give its folder as the source: {project}"
        );
        return ".";
    }

    /// <summary>Every icon is looked at, as in a Debug build; <see cref="ProjectPlan.Shipment"/> is still what production ships.</summary>
    public ProjectPlan Plan(List<Diagnostic> diagnostics)
    {
        var plan = Planner.Plan(Request, Planner.Scan(Request, diagnostics), _ => true, diagnostics);
        diagnostics.AddRange(UsageChecks.Run(Request, plan));
        return plan;
    }

    /// <summary>The icons that the project names, or draws through a class or a variable.</summary>
    public List<IconSource> FindUsed(List<Diagnostic> diagnostics)
    {
        var plan = Plan(diagnostics);
        var used = plan.Index.Icons.Select(icon => icon.Source).Where(icon => plan.IsUsed(icon.Name)).ToList();
        diagnostics.AddRange(used.Count == 0 ? [Problems.NoIcons().At(Request.Project)] : []);
        return used;
    }

    /// <summary>Compiles the probe, so that the plan is that of a pruned build. If the code does not compile, its text is searched.</summary>
    public Workspace ReadCode(TextWriter notes)
    {
        if (Framework is null)
        {
            return this;
        }

        string[] arguments = ["msbuild", Request.Project, "-target:CheckIconNames", "-terminalLogger:off", .. Framework];
        var output = Tools.TryRun("dotnet", Path.GetDirectoryName(Request.Project)!, Problems.ProjectDoesNotLoad, arguments).Output;
        var folder = Request.PathOf(Path.Combine("probe", "check"));
        var probe = Directory.Exists(folder) ? Directory.GetFiles(folder, Request.Assembly + ".dll").FirstOrDefault() : null;
        if (probe is null && output.Split('\n').FirstOrDefault(line => line.Contains(": error ", StringComparison.Ordinal)) is { } error)
        {
            notes.WriteLine($"The project's code does not compile, so some icon names in it may not have been checked. {error.Trim()}");
        }

        static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
        var reported = Reported()
            .Matches(output)
            .Select(match => match.Groups)
            .Select(found => new Diagnostic(
                (DiagnosticCode)Number(found["code"]),
                false,
                found["message"].Value,
                found["path"].Value,
                Number(found["line"]),
                Number(found["column"])
            ));
        return this with { Request = Request with { Probe = probe }, WrongNames = [.. reported.Distinct()] };
    }

    [GeneratedRegex(
        @"^\s*(?<path>.+?)\((?<line>\d+),(?<column>\d+)[,\d]*\): warning IB(?<code>0012|0029|0030|0033|0036|0037): (?<message>.*) \[.*\]",
        RegexOptions.Multiline
    )]
    private static partial Regex Reported();

    private static string[] FirstFramework(string project)
    {
        var frameworks = AskMsBuild(project, "TargetFrameworks", [])
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return frameworks is [var first, ..] ? [$"-property:TargetFramework={first}"] : [];
    }

    // Asked for two properties, MSBuild answers in JSON, which can be told from a first-run banner or a notice around it.
    private static string AskMsBuild(string project, string property, string[] options)
    {
        string[] arguments = ["msbuild", project, $"-getProperty:{property},MSBuildProjectName", .. options];
        var output = Tools.Run("dotnet", Path.GetDirectoryName(project)!, Problems.ProjectDoesNotLoad, arguments);
        var start = Math.Max(output.LastIndexOf("\"Properties\"", StringComparison.Ordinal), 0);
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(output[output.LastIndexOf('{', start)..]));
        return JsonElement.ParseValue(ref reader).GetProperty("Properties").GetProperty(property).GetString() ?? "";
    }
}
