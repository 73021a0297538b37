using Microsoft.CodeAnalysis.Operations;

namespace IconBlazor.Analyzers;

/// <summary>An expression whose value goes into a member.</summary>
/// <param name="Value">The expression.</param>
/// <param name="Target">The member, bound only when it is asked for.</param>
/// <param name="Parameter">The parameter's name, if the member is a component's.</param>
/// <param name="MayBeMarked">False where syntax shows that the member is not marked.</param>
internal sealed record Flow(ExpressionSyntax Value, Lazy<ISymbol?> Target, string? Parameter = null, bool MayBeMarked = true)
{
    /// <summary>The member's name, where <see cref="ParameterCheck"/> may cover it.</summary>
    public string? Member { get; init; } = Parameter;
}

/// <summary>Finds, by syntax alone, the places in one file where a value may go into a marked member.</summary>
internal sealed class FlowFinder(SemanticModel model, MarkedMembers marked)
{
    public static string? NameOf(SyntaxNode? node) =>
        node switch
        {
            SimpleNameSyntax simple => simple.Identifier.ValueText,
            MemberAccessExpressionSyntax access => NameOf(access.Name),
            MemberBindingExpressionSyntax access => NameOf(access.Name),
            QualifiedNameSyntax qualified => NameOf(qualified.Right),
            AliasQualifiedNameSyntax qualified => NameOf(qualified.Name),
            _ => null,
        };

    public IEnumerable<Flow> Find(CancellationToken cancellation) =>
        model
            .SyntaxTree.GetRoot(cancellation)
            .DescendantNodes(node => node is not ClassDeclarationSyntax type || !Constants.IsGenerated(model.GetDeclaredSymbol(type)))
            .SelectMany(FlowsAt);

    private static bool HasMark(SyntaxList<AttributeListSyntax> lists) =>
        lists.Count > 0
        && lists.SelectMany(list => list.Attributes).Any(attribute => NameOf(attribute.Name) is "IconName" or "IconNameAttribute");

    private static string? ParameterNameIn(ArgumentSyntax argument) =>
        argument.Expression switch
        {
            LiteralExpressionSyntax literal => literal.Token.Value as string,
            InvocationExpressionSyntax { ArgumentList.Arguments: { Count: 1 } arguments } => NameOf(arguments[0].Expression),
            _ => null,
        };

    private IEnumerable<Flow> FlowsAt(SyntaxNode node) =>
        node switch
        {
            InvocationExpressionSyntax call => NameOf(call.Expression) switch
            {
                "AddComponentParameter" or "AddAttribute" when call.ArgumentList.Arguments.Count == 3 => ToComponent(
                    call,
                    call.ArgumentList.Arguments[2].Expression
                ),
                { } name when NameOf((call.Expression as MemberAccessExpressionSyntax)?.Expression) == "TypeInference" =>
                    ToGenericComponent(call, name),
                { } name when marked.Callables.Contains(name) => ToParameters(call.ArgumentList)
                    .Select(flow => flow with { Member = name == "GetMarkup" ? "Size" : name }),
                _ => [],
            },
            ObjectCreationExpressionSyntax creation when marked.Callables.Contains(NameOf(creation.Type) ?? "") => ToParameters(
                creation.ArgumentList
            ),
            ImplicitObjectCreationExpressionSyntax creation when marked.HasConstructors => ToParameters(creation.ArgumentList),
            ConstructorInitializerSyntax call when marked.HasConstructors => ToParameters(call.ArgumentList),
            PrimaryConstructorBaseTypeSyntax call when marked.HasConstructors => ToParameters(call.ArgumentList),
            AttributeArgumentSyntax { Parent.Parent: AttributeSyntax attribute } argument => ToAttribute(attribute, argument),
            AssignmentExpressionSyntax { OperatorToken.Text: not "+=" } assignment
                when marked.Variables.Contains(NameOf(assignment.Left) ?? "") =>
            [
                new(TagHelperValue(assignment.Right), new(() => model.GetSymbolInfo(assignment.Left).Symbol)),
            ],
            AssignmentExpressionSyntax { Left: MemberAccessExpressionSyntax member } assignment
                when ParameterCheck.Covers(NameOf(member))
                    && NameOf(member.Expression)?.StartsWith("__IconBlazor_", StringComparison.Ordinal) == true =>
            [
                new(TagHelperValue(assignment.Right), new(() => model.GetSymbolInfo(member).Symbol), MayBeMarked: false)
                {
                    Member = NameOf(member),
                },
            ],
            PropertyDeclarationSyntax property when marked.Variables.Contains(property.Identifier.ValueText) => ToDeclared(
                property,
                property.Initializer?.Value ?? property.ExpressionBody?.Expression
            ),
            FieldDeclarationSyntax field when HasMark(field.AttributeLists) => field.Declaration.Variables.SelectMany(variable =>
                ToDeclared(variable, variable.Initializer?.Value)
            ),
            ParameterSyntax parameter when HasMark(parameter.AttributeLists) => ToDeclared(parameter, parameter.Default?.Value),
            _ => [],
        };

    private IEnumerable<Flow> ToDeclared(SyntaxNode declaration, ExpressionSyntax? value) =>
        value is null ? [] : [new(value, new(() => model.GetDeclaredSymbol(declaration)))];

    private IEnumerable<Flow> ToParameters(ArgumentListSyntax? list) =>
        list?.Arguments.Select(argument => new Flow(
            argument.Expression,
            new(() =>
                (model.GetOperation(argument) as IArgumentOperation)?.Parameter
                ?? (model.GetSymbolInfo(list.Parent!).Symbol as IMethodSymbol)?.Parameters.FirstOrDefault(parameter => parameter.IsParams)
            )
        ))
        ?? [];

    private IEnumerable<Flow> ToAttribute(AttributeSyntax attribute, AttributeArgumentSyntax argument) =>
        argument.NameEquals is { Name: var name }
            ? marked.Variables.Contains(NameOf(name)!)
                ? [new(argument.Expression, new(() => model.GetSymbolInfo(name).Symbol))]
                : []
            : marked.Callables.Contains(NameOf(attribute.Name) + "Attribute")
                ? [new(argument.Expression, new(() => (model.GetOperation(argument) as IArgumentOperation)?.Parameter))]
                : [];

    // builder.OpenComponent<T>(…), and after it builder.AddComponentParameter(…, name, value).
    private IEnumerable<Flow> ToComponent(InvocationExpressionSyntax call, ExpressionSyntax value)
    {
        if (
            ParameterNameIn(call.ArgumentList.Arguments[1]) is not { } name
            || !(marked.Variables.Contains(name) || name.Contains("Icon") || ParameterCheck.Covers(name))
        )
        {
            return [];
        }

        ISymbol? FindProperty()
        {
            var opening = call
                .Parent?.Parent?.ChildNodes()
                .OfType<ExpressionStatementSyntax>()
                .Select(statement => statement.Expression)
                .OfType<InvocationExpressionSyntax>()
                .LastOrDefault(earlier =>
                    earlier.SpanStart < call.SpanStart && NameOf(earlier.Expression) is "OpenComponent" or "OpenElement"
                );
            var type = opening?.Expression is MemberAccessExpressionSyntax { Name: GenericNameSyntax generic }
                ? model.GetTypeInfo(generic.TypeArgumentList.Arguments[0]).Type
                : null;
            for (; type is not null; type = type.BaseType)
            {
                if (type.GetMembers(name).FirstOrDefault() is { } property)
                {
                    return property;
                }
            }

            return null;
        }

        return [new(value, new(FindProperty), name, marked.Variables.Contains(name))];
    }

    // For a generic component, Razor passes the values to a method that it writes at the end of the file.
    private IEnumerable<Flow> ToGenericComponent(InvocationExpressionSyntax call, string name) =>
        from method in call
            .SyntaxTree.GetRoot()
            .DescendantNodes(node => node is not MethodDeclarationSyntax)
            .OfType<MethodDeclarationSyntax>()
        where method.Identifier.ValueText == name
        from inner in method.DescendantNodes().OfType<InvocationExpressionSyntax>()
        where inner.ArgumentList.Arguments.Count == 3
        let index = method.ParameterList.Parameters.IndexOf(parameter =>
            parameter.Identifier.ValueText == NameOf(inner.ArgumentList.Arguments[2].Expression)
        )
        where index >= 0 && index < call.ArgumentList.Arguments.Count
        from flow in ToComponent(inner, call.ArgumentList.Arguments[index].Expression)
        select flow;

    // A view keeps a literal in a field, as new TagHelperAttribute("name", "house"), and assigns (string)field.Value.
    // In a view, Razor writes an attribute's expression to a buffer before it sets the property.
    private ExpressionSyntax TagHelperValue(ExpressionSyntax value)
    {
        if (
            value is CastExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax field } }
            && field.Identifier.ValueText.StartsWith("__tagHelperAttribute_", StringComparison.Ordinal)
            && model.GetSymbolInfo(field).Symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                is VariableDeclaratorSyntax
                {
                    Initializer.Value: ObjectCreationExpressionSyntax { ArgumentList.Arguments: { Count: > 1 } arguments },
                }
        )
        {
            return arguments[1].Expression;
        }

        var calls =
            NameOf(value) != "__tagHelperStringValueBuffer"
                ? []
                : value
                    .Parent!.Parent!.Parent!.ChildNodes()
                    .OfType<ExpressionStatementSyntax>()
                    .Where(statement => statement.SpanStart < value.SpanStart)
                    .Select(statement => statement.Expression)
                    .OfType<InvocationExpressionSyntax>()
                    .Reverse()
                    .TakeWhile(call => NameOf(call.Expression) != "BeginWriteTagHelperAttribute")
                    .ToList();
        return calls.Count == 1 && calls[0].ArgumentList.Arguments.Count == 1 ? calls[0].ArgumentList.Arguments[0].Expression : value;
    }
}
