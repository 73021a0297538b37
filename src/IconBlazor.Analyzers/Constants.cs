namespace IconBlazor.Analyzers;

/// <summary>The strings that an expression can come to.</summary>
internal static class Constants
{
    /// <summary>The whole of it, or its branches and elements. A string that is compared, joined or passed to a method is none.</summary>
    public static IEnumerable<ExpressionSyntax> ResultsOf(ExpressionSyntax? value) =>
        value switch
        {
            null => [],
            ParenthesizedExpressionSyntax inner => ResultsOf(inner.Expression),
            CastExpressionSyntax cast => ResultsOf(cast.Expression),
            ConditionalExpressionSyntax choice => ResultsOf(choice.WhenTrue).Concat(ResultsOf(choice.WhenFalse)),
            BinaryExpressionSyntax either when either.IsKind(SyntaxKind.CoalesceExpression) => ResultsOf(either.Left)
                .Concat(ResultsOf(either.Right)),
            SwitchExpressionSyntax choice => choice.Arms.SelectMany(arm => ResultsOf(arm.Expression)),
            CollectionExpressionSyntax list => list
                .Elements.OfType<ExpressionElementSyntax>()
                .SelectMany(element => ResultsOf(element.Expression)),
            InitializerExpressionSyntax list => list.Expressions.SelectMany(ResultsOf),
            ArrayCreationExpressionSyntax array => ResultsOf(array.Initializer),
            ImplicitArrayCreationExpressionSyntax array => ResultsOf(array.Initializer),
            BaseObjectCreationExpressionSyntax list => ResultsOf(list.Initializer),

            // The Razor compiler wraps each parameter's expression in this call.
            InvocationExpressionSyntax call when FlowFinder.NameOf(call.Expression) == "TypeCheck" =>
                call.ArgumentList.Arguments.SelectMany(argument => ResultsOf(argument.Expression)),
            _ => [value],
        };

    /// <summary>Whether it is a constant of the generated <c>IconNames</c>.</summary>
    public static bool IsGenerated(ExpressionSyntax value, SemanticModel model) =>
        value is MemberAccessExpressionSyntax
        && model.GetSymbolInfo(value).Symbol is IFieldSymbol field
        && IsGenerated(field.ContainingType);

    /// <summary>Whether IconBlazor wrote the type. A class of the user's may have the same name.</summary>
    public static bool IsGenerated(INamedTypeSymbol? type) =>
        type?.ContainingType is { } outer
            ? IsGenerated(outer)
            : type is not null
                && type.Name.StartsWith("Icon", StringComparison.Ordinal)
                && type.GetAttributes()
                    .Any(attribute =>
                        attribute.AttributeClass?.Name == "GeneratedCodeAttribute"
                        && attribute.ConstructorArguments.FirstOrDefault().Value is "IconBlazor"
                    );

    public static string? ValueOf(ExpressionSyntax value, SemanticModel model) =>
        value switch
        {
            LiteralExpressionSyntax literal => literal.Token.Value as string,
            IdentifierNameSyntax or MemberAccessExpressionSyntax => model.GetSymbolInfo(value).Symbol switch
            {
                // A member that has [IconName] itself is checked at the place where it is set.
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
        field.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is VariableDeclaratorSyntax { Initializer.Value: LiteralExpressionSyntax literal }
        && !IsSetByConstructor(field)
            ? literal.Token.Value as string
            : null;

    // An init accessor may set a readonly field too, and either may do so through a tuple or an out argument.
    private static bool IsSetByConstructor(IFieldSymbol field) =>
        field
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .Select(node =>
                node switch
                {
                    AssignmentExpressionSyntax assignment => assignment.Left,
                    ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => argument.Expression,
                    _ => null,
                }
            )
            .Any(target => target?.DescendantTokens().Any(token => token.ValueText == field.Name) == true);
}
