namespace IconBlazor.Analyzers;

/// <summary>The reasons why a constant that is no icon's name may still be right. They are looked for in the whole file.</summary>
internal static class Doubts
{
    /// <summary>Whether the code asks the catalog for the name, and so expects that the icon may be missing.</summary>
    public static bool IsGuarded(string name, SemanticModel model) =>
        model
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(call => FlowFinder.NameOf(call.Expression) is "Contains" or "Find" && call.ArgumentList.Arguments.Count == 1)
            .Where(call =>
                Constants.ValueOf(call.ArgumentList.Arguments[0].Expression, model) is { } asked && IconName.Normalize(asked) == name
            )
            .Any(call =>
                model.GetSymbolInfo(call).Symbol?.ContainingType is { Name: "IconCatalog", ContainingNamespace.Name: "IconBlazor" }
            );

    /// <summary>Whether the constant may be only the start of the member's value, as in <c>Icon = "arrow-"; Icon += way;</c>.</summary>
    public static bool IsExtended(Flow flow, ISymbol target, SemanticModel model) =>
        flow.Parameter is null
        && model
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Where(assignment => FlowFinder.NameOf(assignment.Left) == target.Name)
            .Where(assignment => assignment.IsKind(SyntaxKind.AddAssignmentExpression) || BuildsOn(assignment.Right, target.Name))
            .Any(assignment => SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(assignment.Left).Symbol, target));

    private static bool BuildsOn(ExpressionSyntax value, string member) =>
        value is InterpolatedStringExpressionSyntax or InvocationExpressionSyntax or BinaryExpressionSyntax { OperatorToken.Text: "+" }
        && value.DescendantTokens().Any(token => token.ValueText == member);
}
