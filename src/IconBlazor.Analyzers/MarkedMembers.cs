namespace IconBlazor.Analyzers;

/// <summary>The identifiers by which code can reach a member marked <c>[IconName]</c>. Most code has none of them, and is not bound.</summary>
internal sealed class MarkedMembers
{
    public MarkedMembers(Compilation compilation)
    {
        var libraries = compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly =>
            assembly.Name == "IconBlazor"
            || assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == "IconBlazor"))
        );
        foreach (var assembly in libraries.Append(compilation.Assembly))
        {
            Add(assembly.GlobalNamespace);
        }
    }

    /// <summary>Properties, fields and parameters.</summary>
    public HashSet<string> Variables { get; } = [];

    /// <summary>Methods, and the types of constructors, with a marked parameter.</summary>
    public HashSet<string> Callables { get; } = [];

    public bool HasConstructors { get; private set; }

    public static bool IsMarked(ISymbol symbol) =>
        HasAttribute(symbol)
        || symbol switch
        {
            IPropertySymbol { OverriddenProperty: { } overridden } => IsMarked(overridden),
            IPropertySymbol { ContainingType: { IsRecord: true } record } => record
                .InstanceConstructors.SelectMany(method => method.Parameters)
                .Any(parameter => parameter.Name == symbol.Name && HasAttribute(parameter)),
            _ => false,
        };

    private static bool HasAttribute(ISymbol symbol) =>
        symbol
            .OriginalDefinition.GetAttributes()
            .Any(attribute => attribute.AttributeClass is { Name: "IconNameAttribute", ContainingNamespace.Name: "IconBlazor" });

    private void Add(INamespaceOrTypeSymbol container)
    {
        foreach (var member in container.GetMembers())
        {
            switch (member)
            {
                case INamespaceOrTypeSymbol inner when !Constants.IsGenerated(inner as INamedTypeSymbol):
                    Add(inner);
                    break;
                case IPropertySymbol or IFieldSymbol when HasAttribute(member):
                    Variables.Add(member.Name);
                    break;
                case IMethodSymbol method when method.Parameters.Any(HasAttribute):
                    var isConstructor = method.MethodKind == MethodKind.Constructor;
                    HasConstructors |= isConstructor;
                    Callables.Add(isConstructor ? container.Name : method.Name);
                    Variables.UnionWith(method.Parameters.Where(HasAttribute).Select(parameter => parameter.Name));
                    break;
            }
        }
    }
}
