using System.CommandLine;
using System.Text;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Projects;
using IconBlazor.Compiler.Building.Checks;
using IconBlazor.Compiler.Building.Packing;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Markup;

namespace IconBlazor.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new Argument<string>("source") { Description = $"{Workspace.SourceHelp} {Workspace.DefaultHelp}", Arity = new(0, 1) };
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
            "Finds bad files (unused ones too), duplicates, wrong names and an exceeded size budget. It changes nothing, and exits with 1 if it finds any.",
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
            var workspace = Workspace
                .Open(arguments.GetValue(source) ?? Workspace.Default(terminal), diagnostics)
                ?.ReadCode(terminal.Error);
            diagnostics.AddRange(workspace?.WrongNames ?? []);
            var summary = workspace is not null
                ? terminal.ShowProgress(progress => Check(workspace, ParseBytes(arguments.GetValue(budget) ?? ""), diagnostics, progress))
                : null;
            if (workspace is not null && arguments.GetValue(ships) is { } list)
            {
                summary += ShippingCheck.Run(workspace, list, diagnostics);
            }

            var exitCode = terminal.Report(
                diagnostics.Select(diagnostic => diagnostic with { IsError = diagnostic.IsError || arguments.GetValue(strict) })
            );
            terminal.Output.Write(summary);
            return exitCode;
        });
        return command;
    }

    private static string Check(Workspace workspace, double? budget, List<Diagnostic> diagnostics, IProgressSink progress)
    {
        var request = workspace.Request;
        var plan = workspace.Plan(diagnostics);
        if (plan.Index.Count == 0 && !ReleaseBuild.HasFonts(request) && !diagnostics.Exists(diagnostic => diagnostic.IsError))
        {
            diagnostics.Add(Problems.NoIcons().At(request.Project));
        }

        var sources = plan.Index.Own.Union(plan.Shipment.ToCompile).ToList();
        var shippedNames = plan.Shipment.ToCompile.Select(source => source.Name).ToHashSet();
        var compiler = new IconCompiler(request.Mode, request.Font) { OnProgress = progress.Start("Checking", sources.Count) };
        var shipped = compiler.Compile(sources, diagnostics).FindAll(icon => shippedNames.Contains(icon.Name));
        var bundle = new Packer(request, plan, diagnostics).Pack(shipped);
        diagnostics.AddRange(BundleChecks.Run(request, plan, bundle, shipped));
        var summary = $"Checked {sources.Count:N0} icons, of which {shipped.Count:N0} ship";
        if (budget is not null)
        {
            var inline = Encoding.UTF8.GetBytes(
                string.Concat(shipped.Where(icon => icon.Kind == DeliveryKind.Inline).Select(icon => icon.Markup))
            );
            var files = bundle.Assets.Select(asset => asset.Content).Append(inline);
            var bytes = files.AsParallel().Sum(content => (long)Math.Min(Brotli.Compress(content).Length, content.Length));
            summary += $" in {bytes:N0} bytes after Brotli";
            if (bytes > budget)
            {
                var largest = string.Join(", ", shipped.OrderByDescending(icon => icon.Bytes).Take(3).Select(icon => icon.Name));
                diagnostics.Add(Problems.TooHeavy(bytes, budget.Value, largest).At(request.Project));
            }
        }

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
