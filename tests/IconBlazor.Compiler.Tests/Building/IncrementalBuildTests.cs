using CsCheck;
using IconBlazor.Compiler.Building;
using IconBlazor.Compiler.Building.Requests;

namespace IconBlazor.Compiler.Tests.Building;

public class IncrementalBuildTests
{
    private static readonly string[] Expressions =
    [
        "\"moon\"",
        "\"moon-outline\".Replace(\"-outline\", \"\")",
        "\"sun star\"",
        "\"picker:sheet\"",
        "\"picker:sheet:one\"",
        "\"picker:\" + name",
        "\"star\" + 5",
        "\"bi-lock\"",
        "\"-fill\"",
        "\"var(--ib-sun)\"",
        "\"Hello\"",
        "\"sun.svg\"",
        "\"picker\"",
        "\":\"",
        "\"Lazy\"",
    ];

    private static readonly string[] Files = ["moon", "sun", "star", "star5", "picker/a", "picker/sheet", "bi/lock", "bi/lock-fill"];

    [Fact]
    public void After_any_edits_it_writes_what_a_clean_build_writes()
    {
        var edits = Gen.Select(Gen.Int[0, 5], Gen.Int[0, 1000]).Array[10];
        foreach (var history in edits.Take(25))
        {
            using var project = new TestProject().WithIcons(Files);
            HashSet<string> inSource = [],
                generated = [];
            var (isPruned, succeeded) = (history[0].Item2 % 4 != 0, false);
            foreach (var (kind, pick) in history)
            {
                var (expression, file) = (Expressions[pick % Expressions.Length], $"Icons/{Files[pick % Files.Length]}.svg");
                var toggled =
                    kind < 3 ? inSource
                    : kind == 3 ? generated
                    : [];
                toggled.SymmetricExceptWith([expression]);
                if (kind >= 4)
                {
                    var shape = $"<path d='M1 1h{1 + (pick % 20)}v9H1z'/>";
                    project.Folder.Write(file, Sample.Svg(kind == 4 ? shape : $"<symbol id='one' viewBox='0 0 24 24'>{shape}</symbol>"));
                }

                project.Folder.Write("Code.cs", MembersOf(inSource));
                project.Folder.Write("bin/App.dll", TestAssembly.Of(MembersOf(inSource.Union(generated))));
                var incremental = Build(project, "obj", isPruned, onlyCodeChanged: succeeded && kind < 4);
                var clean = Build(project, "clean", isPruned, onlyCodeChanged: false);
                Directory.Delete(project.Folder["clean"], recursive: true);

                Assert.Equal(clean, incremental);
                succeeded = clean.Length > 0;
            }
        }
    }

    private static string MembersOf(IEnumerable<string> expressions) =>
        string.Concat(expressions.Select((expression, index) => $"string M{index}(string name) => {expression};\n"));

    // As the tasks do it. A build that fails gives no files.
    private static string[] Build(TestProject project, string output, bool isPruned, bool onlyCodeChanged)
    {
        var request = project.Request with
        {
            OutputDirectory = Directory.CreateDirectory(project.Folder[output]).FullName,
            LibraryFile = project.Folder[$"{output}/App.iconblazor"],
            CanProbe = true,
            Prune = isPruned,
            PrunesInProduction = true,
            Classes = [new("bi", "bi-", "")],
            Keeps = ["bi-lock*"],
        };
        var result = new BuildResult();
        (onlyCodeChanged ? ProjectBuild.RunAfterCodeEdit : (Action<BuildRequest, BuildResult>)ProjectBuild.Run)(request, result);
        if (result.AwaitsProbe)
        {
            ProjectBuild.Run(request with { Probe = project.Folder["bin/App.dll"] }, result = new());
        }

        return result.Failed
            ? []
            :
            [
                .. project
                    .Folder.Files(output)
                    .Where(file => file != "icons.cache")
                    .Select(file => $"{file}: {project.Folder.Read($"{output}/{file}")}"),
            ];
    }
}
