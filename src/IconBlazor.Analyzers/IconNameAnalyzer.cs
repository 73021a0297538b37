using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IconBlazor.Analyzers;

/// <summary>Checks each constant that flows into a member marked <c>[IconName]</c>, in C# and in the C# that Razor generates.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class IconNameAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The key of a diagnostic's property that holds the nearest name.</summary>
    public const string NearestKey = "Nearest";

    private static readonly string? Repository = typeof(IconNameAnalyzer)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "RepositoryUrl")
        .Value;

    private static readonly Dictionary<DiagnosticCode, DiagnosticDescriptor> Rules = new[]
    {
        (Code: DiagnosticCode.UnknownIcon, Title: "Unknown icon"),
        (Code: DiagnosticCode.AmbiguousIcon, Title: "Icon in several libraries"),
        (Code: DiagnosticCode.NotShipped, Title: "Icon that does not ship"),
        (Code: DiagnosticCode.NameInMarkupSlot, Title: "Icon name in place of markup"),
        (Code: DiagnosticCode.InvalidParameter, Title: "Invalid size or keyword"),
        (Code: DiagnosticCode.BlockedByPolicy, Title: "Blocked by the Content Security Policy"),
    }.ToDictionary(
        rule => rule.Code,
        rule => new DiagnosticDescriptor(
            Shared.Diagnostic.IdOf(rule.Code),
            rule.Title,
            "{0}",
            "IconBlazor",
            DiagnosticSeverity.Warning,
            true,
            helpLinkUri: $"{Repository}/blob/main/docs/reference/diagnostics.md#{Shared.Diagnostic.IdOf(rule.Code).ToLowerInvariant()}"
        )
    );

    /// <inheritdoc />
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.CreateRange(Rules.Values);

    /// <inheritdoc />
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var file = start.Options.AdditionalFiles.FirstOrDefault(file =>
                file.Path.EndsWith(NamesFile.Extension, StringComparison.Ordinal)
            );
            if (file?.GetText(start.CancellationToken) is { } text)
            {
                var names = new Lazy<NamesFile>(() => NamesFile.Parse(text.ToString()));
                var marked = new Lazy<MarkedMembers>(() => new(start.Compilation));
                start.RegisterSemanticModelAction(tree => Check(tree, names.Value, marked.Value));
            }
        });
    }

    // Binding is what costs time, so syntax picks the few places that are worth it, and a right literal is never bound.
    private static void Check(SemanticModelAnalysisContext context, NamesFile names, MarkedMembers marked)
    {
        var (model, locator) = (context.SemanticModel, new RazorLocator(context.SemanticModel.SyntaxTree, context.Options.AdditionalFiles));
        void Report(Problem problem, Location location, string? nearest = null) =>
            context.ReportDiagnostic(
                Microsoft.CodeAnalysis.Diagnostic.Create(
                    Rules[problem.Code],
                    location,
                    problem.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                    additionalLocations: null,
                    ImmutableDictionary<string, string?>.Empty.Add(NearestKey, nearest),
                    problem.Message
                )
            );

        foreach (var flow in new FlowFinder(model, marked).Find(context.CancellationToken))
        {
            // A list of colours is one use.
            var checkedValues = Constants
                .ResultsOf(ParameterCheck.Covers(flow.Member) ? flow.Value : null)
                .Take(flow.Member == "Colors" ? 1 : int.MaxValue);
            foreach (var result in checkedValues)
            {
                if (ParameterCheck.Find(flow, result, model, names) is var (problem, text))
                {
                    Report(problem, locator.Locate(result, flow, flow.Target.Value!, text));
                }
            }

            foreach (var result in Constants.ResultsOf(flow.Value))
            {
                if (
                    flow.Parameter?.Contains("Icon") == true
                    && Constants.IsGenerated(result, model)
                    && flow.Target.Value?.ContainingAssembly?.Name == "MudBlazor"
                )
                {
                    Report(Problems.NameForMarkup(flow.Parameter, result.ToString()), result.GetLocation());
                }

                if (
                    flow.MayBeMarked
                    && Constants.ValueOf(result, model) is { } value
                    && !string.IsNullOrWhiteSpace(value)
                    && IconName.Normalize(value) is var name
                    && (!names.Names.Contains(name) || names.Ambiguous.ContainsKey(name) || names.Dropped.Contains(name))
                    && flow.Target.Value is { } target
                    && MarkedMembers.IsMarked(target)
                    && (names.Names.Contains(name) || !(Doubts.IsGuarded(name, model) || Doubts.IsExtended(flow, target, model)))
                )
                {
                    var nearest = names.Names.Contains(name) ? null : NearestName.Find(name, names.Names);
                    Report(Explain(name, nearest, target, names), locator.Locate(result, flow, target, value), nearest);
                }
            }
        }
    }

    private static Problem Explain(string name, string? nearest, ISymbol target, NamesFile names)
    {
        if (names.Dropped.Contains(name))
        {
            return Problems.DroppedConstant(name) with { IsError = names.Prunes };
        }

        if (names.Ambiguous.TryGetValue(name, out var libraries))
        {
            return Problems.SeveralLibraries(name, libraries);
        }

        var space = IconName.NamespaceOf(name);
        var problem = names.InServer.TryGetValue(name, out var file)
            ? Problems.IconInServer(name, file)
            : Problems.NoSuchIcon(name, NearestName.Suggest(nearest), IconifySets.Has(space) && !names.Offered.Contains(space));

        // Outside our own tags, a library or a test may name what only its app has, or a wrong name on purpose.
        var isOurTag = target is IPropertySymbol && target.ContainingAssembly.Name is "IconBlazor" or "IconBlazor.TagHelpers";
        return problem with { IsError = names.Prunes && (isOurTag || !names.IsLibrary) };
    }
}
