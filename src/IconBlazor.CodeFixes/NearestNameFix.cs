using System.Collections.Immutable;
using System.Composition;
using IconBlazor.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace IconBlazor.CodeFixes;

/// <summary>Replaces a wrong name with the nearest right one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class NearestNameFix : CodeFixProvider
{
    /// <inheritdoc />
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("IB0012");

    /// <inheritdoc />
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc />
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        var (token, diagnostic) = (root!.FindToken(context.Span.Start), context.Diagnostics[0]);
        if (
            token.Value is string
            && token.Span == context.Span
            && !token.IsKind(SyntaxKind.IdentifierToken)
            && diagnostic.Properties.TryGetValue(IconNameAnalyzer.NearestKey, out var nearest)
            && nearest is not null
        )
        {
            var document = context.Document.WithSyntaxRoot(root.ReplaceToken(token, SyntaxFactory.Literal(nearest).WithTriviaFrom(token)));
            context.RegisterCodeFix(
                CodeAction.Create($"Use '{nearest}'", _ => Task.FromResult(document), nameof(NearestNameFix)),
                diagnostic
            );
        }
    }
}
