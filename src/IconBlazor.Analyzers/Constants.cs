namespace IconBlazor.Analyzers;

/// <summary>The strings that an expression can come to.</summary>
internal static class Constants
{
    /// <summary>The whole of it, or its branches and elements. A string that is compared, joined or passed to a method is none.</summary>
    public static IEnumerable<ExpressionSyntax> ResultsOf(ExpressionSyntax? value) => value switch
    {
        null => [],
        ParenthesizedExpressionSyntax inner => ResultsOf(inner.Expression),
        CastExpressionSyntax cast => ResultsOf(cast.Expression),
        ConditionalExpressionSyntax choice => ResultsOf(choice.WhenTrue).Concat(ResultsOf(choice.WhenFalse)),
        BinaryExpressionSyntax either when either.IsKind(SyntaxKind.CoalesceExpression) => ResultsOf(either.Left).Concat(ResultsOf(either.Right)),
        SwitchExpressionSyntax choice => choice.Arms.SelectMany(arm => ResultsOf(arm.Expression)),
        CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().SelectMany(element => ResultsOf(element.Expression)),
        InitializerExpressionSyntax list => list.Expressions.SelectMany(ResultsOf),
        ArrayCreationExpressionSyntax array => ResultsOf(array.Initializer),
        ImplicitArrayCreationExpressionSyntax array => ResultsOf(array.Initializer),
        BaseObjectCreationExpressionSyntax list => ResultsOf(list.Initializer),

        // Razor wraps each parameter's expression in this.
        InvocationExpressionSyntax call when FlowFinder.NameOf(call.Expression) == "TypeCheck" =>
            call.ArgumentList.Arguments.SelectMany(argument => ResultsOf(argument.Expression)),
        _ => [value],
    };

    /// <summary>Whether it is one of <c>IconNames</c>, which are all right.</summary>
    public static bool IsGenerated(ExpressionSyntax value) =>
        value is MemberAccessExpressionSyntax access && (FlowFinder.NameOf(access.Expression) == "IconNames" || IsGenerated(access.Expression));

    public static string? ValueOf(ExpressionSyntax value, SemanticModel model) => value switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value as string,
        IdentifierNameSyntax or MemberAccessExpressionSyntax => model.GetSymbolInfo(value).Symbol switch
        {
            // What is marked itself is checked where it is set.
            { } symbol when MarkedMembers.IsMarked(symbol) => null,
            IFieldSymbol { IsReadOnly: true } field => InitialValueOf(field),
            IFieldSymbol field => field.ConstantValue as string,
            ILocalSymbol local => local.ConstantValue as string,
            _ => null,
        },
        InvocationExpressionSyntax call when FlowFinder.NameOf(call.Expression) != "nameof" => null,
        _ => model.GetConstantValue(value).Value as string,
    };

    private static string? InitialValueOf(IFieldSymbol field) =>
        field.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: LiteralExpressionSyntax literal }
            ? literal.Token.Value as string
            : null;
}
