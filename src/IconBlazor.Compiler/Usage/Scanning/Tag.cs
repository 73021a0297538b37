namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>An attribute's value lies from <paramref name="Start"/> to just before <paramref name="End"/>.</summary>
internal sealed record TagAttribute(string Name, int Start, int End)
{
    public string In(SourceText source) => source.Slice(Start, End);
}

/// <summary>An opening tag in a Razor file.</summary>
internal sealed record Tag(string Name, int Start, List<TagAttribute> Attributes)
{
    public TagAttribute? Find(string name) => Attributes.Find(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
