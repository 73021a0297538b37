using System.CommandLine;
using System.Security.Cryptography;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Building.Checks;
using IconBlazor.Compiler.Building.Packing;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Markup;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new Argument<string>("source") { Description = $"{Solution.SourceHelp} {Workspace.DefaultHelp}", Arity = new(0, 1) };
        var budget = new Option<string>("--budget")
        {
            Description = "The most that the icons may weigh after Brotli, such as 800B or 50kB (or 50).",
        }.Require(text => ParseBytes(text) is not null, "a size such as 50kB");
        var strict = new Option<bool>("--strict") { Description = "Fail on warnings too." };
        var ships = new Option<string>("--ships")
        {
            Description = "A text file with one icon name on each line. Builds the project in Release, and fails unless every name ships.",
        };
        var command = new ToolCommand(
            "check",
            "Finds bad files (unused ones too), wrong names and an exceeded size budget, and exits with 1 if it finds any. It also lists duplicate files.",
            "check",
            "check src/MyApp --budget 50kB",
            "check --ships names.txt"
        )
        {
            source,
            budget,
            ships,
            strict,
        };
        command.SetAction(arguments =>
        {
            var diagnostics = new List<Diagnostic>();
            var workspaces = Solution.Open(arguments.GetValue(source) ?? Workspace.Default(terminal), diagnostics);
            var (summary, own) = ("", new List<IconSource>());
            foreach (var workspace in workspaces.Select(workspace => workspace.ReadCode(terminal.Error)))
            {
                // Of a solution, the apps answer for the budget and the list, and a project may have no icons.
                var (found, isWhole) = (
                    new List<Diagnostic>(workspace.WrongNames),
                    workspaces.Count == 1 || workspace.Request.OwnsPage || !workspaces.Exists(other => other.Request.OwnsPage)
                );
                summary += workspaces.Count > 1 ? workspace.Request.Assembly + ": " : "";
                summary += terminal.ShowProgress(progress =>
                    Check(workspace, isWhole ? ParseBytes(arguments.GetValue(budget) ?? "") : null, own, found, progress)
                );
                summary += isWhole && arguments.GetValue(ships) is { } list ? ShippingCheck.Run(workspace, list, found) : "";
                diagnostics.AddRange(
                    found
                        .Where(problem => workspaces.Count == 1 || problem != Problems.NoIcons().At(workspace.Request.Project))
                        .Except(diagnostics)
                        .ToList()
                );
            }

            var exitCode = terminal.Report(
                diagnostics.Select(diagnostic => diagnostic with { IsError = diagnostic.IsError || arguments.GetValue(strict) })
            );
            terminal.Output.Write(summary + string.Concat(FindDuplicates(own)));
            return exitCode;
        });
        return command;
    }

    private static string Check(
        Workspace workspace,
        double? budget,
        List<IconSource> own,
        List<Diagnostic> diagnostics,
        IProgressSink progress
    )
    {
        var request = workspace.Request;
        var plan = workspace.Plan(diagnostics);
        if (plan.Index.Count == 0 && !ReleaseBuild.HasFonts(request) && !diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            diagnostics.Add(Problems.NoIcons().At(request.Project));
        }

        own.AddRange(plan.Index.Own);
        var sources = plan.Index.Own.Union(plan.Shipment.ToCompile).ToList();
        var shippedNames = plan.Shipment.ToCompile.Select(source => source.Name).ToHashSet();
        var compiler = new IconCompiler(request.Mode, request.Font) { OnProgress = progress.Start("Checking", sources.Count) };
        var shipped = compiler.Compile(sources, diagnostics).FindAll(icon => shippedNames.Contains(icon.Name));
        var bundle = new Packer(request, plan, diagnostics).Pack(shipped);
        diagnostics.AddRange(BundleChecks.Run(request, plan, bundle, shipped));
        var total = shipped.Select(icon => icon.Name).Union(plan.Libraries.SelectMany(library => library.Shipped)).Count();
        var summary =
            $"Checked {sources.Count:N0} icons, of which {shipped.Count:N0} ship"
            + (total > shipped.Count ? $". With its libraries, the project ships {total:N0}" : "");
        summary += budget is null
            ? ""
            : InputException.Guard(request.Project, diagnostics, () =>
                $" in {BudgetCheck.Run(workspace, plan, bundle, budget.Value, diagnostics):N0} bytes after Brotli"
            );

        // A wrong name fails the check even where the build only warns.
        for (var i = 0; i < diagnostics.Count; i++)
        {
            diagnostics[i] = diagnostics[i].Code == DiagnosticCode.UnknownIcon ? diagnostics[i] with { IsError = true } : diagnostics[i];
        }

        diagnostics.RemoveAll(diagnostic =>
            request.NoWarn.Contains(diagnostic.Id) && (!diagnostic.IsError || diagnostic.Code == DiagnosticCode.UnknownIcon)
        );
        return summary + ".\n";
    }

    // Two names for one picture draw nothing wrong, so this is a note and no diagnostic.
    private static IEnumerable<string> FindDuplicates(List<IconSource> icons) =>
        from icon in icons
        where icon.Extract is null && File.Exists(icon.Path)
        group Path.GetRelativePath(".", icon.Path) by InputException.Guard(icon.Path, [], () =>
            Convert.ToHexString(SHA256.HashData(InputFile.ReadBytes(icon.Path, Limits.IconBytes)))
        ) into same
        where same.Key is not null && same.Distinct().Count() > 1
        select $"These files are duplicates: {string.Join(", ", same.Distinct())}. Keep one, and give it the other names with IconAlias.\n";

    private static double? ParseBytes(string text)
    {
        var reader = new NumberReader(text.ToLowerInvariant());
        return !reader.TryRead(out var number) || number < 0
            ? null
            : number
                * reader.Rest.Trim() switch
                {
                    "b" => 1,
                    "" or "k" or "kb" => 1e3,
                    "m" or "mb" => 1e6,
                    _ => null,
                };
    }
}
