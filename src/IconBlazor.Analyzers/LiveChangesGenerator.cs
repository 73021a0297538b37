namespace IconBlazor.Analyzers;

/// <summary>
/// Adds the code that holds the icons which changed under <c>dotnet watch</c>. It is no ordinary source file, because
/// hot reload ignores one of those for good if it changes between the build and the start of the app.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class LiveChangesGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var code = context
            .AdditionalTextsProvider.Where(file => Path.GetFileName(file.Path) == NamesFile.LiveChanges)
            .Select((file, cancel) => file.GetText(cancel)?.ToString() ?? "");
        context.RegisterSourceOutput(code, (output, text) => output.AddSource(NamesFile.LiveChanges, text));
    }
}
