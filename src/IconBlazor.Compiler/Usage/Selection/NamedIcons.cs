using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Usage.Scanning;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>Matches what the code says against the names that exist.</summary>
internal sealed class NamedIcons
{
    private readonly IconIndex _index;
    private readonly HashSet<(string Icon, string Path, int Line)> _lines = [];

    public NamedIcons(IconIndex index, CodeUsage usage)
    {
        _index = index;
        usage.Literals.ForEach(literal => Add(literal.What, literal.Place));
        foreach (var pattern in usage.Patterns.GroupBy(pattern => pattern.What))
        {
            foreach (var name in index.Names.Where(pattern.Key.Matches))
            {
                Add(name, pattern.First().Place);
            }
        }

        foreach (var (path, place) in usage.Constants)
        {
            foreach (var name in index.Constants.Resolve(path))
            {
                AddConstant(name, place);
            }
        }

        if (usage.Identifiers.Count > 0)
        {
            var constants = index.Constants.AllConstants().ToLookup(constant => constant.Key, constant => constant.Value);
            usage.Identifiers.ForEach(identifier => constants[identifier.What].ToList().ForEach(name => AddConstant(name, identifier.Place)));
        }
    }

    /// <summary>Where each icon is named, directly or through an alias.</summary>
    public Dictionary<string, List<Place>> Places { get; } = [];

    /// <summary>The names and aliases whose constants the code uses.</summary>
    public HashSet<string> Constants { get; } = [];

    public static IEnumerable<Diagnostic> FindWrongNames(IconIndex index, CodeUsage usage, bool isError, Lazy<Dictionary<string, string>> serverIcons)
    {
        foreach (var (name, place) in usage.Required.Where(required => usage.ImportsComponents && index.Resolve(required.What) is null))
        {
            var problem = serverIcons.Value.TryGetValue(name, out var file)
                ? Problems.IconInServer(name, file)
                : Problems.NoSuchIcon(name, NearestName.Hint(name, index.Names));
            yield return place.Report(problem with { IsError = isError });
        }
    }

    private void AddConstant(string name, Place place)
    {
        Constants.Add(name);
        Add(name, place);
    }

    private void Add(string name, Place place)
    {
        if (_index.Resolve(name) is not { } icon)
        {
            return;
        }

        if (_lines.Add((icon, place.Path, place.Line)) && !Places.TryAdd(icon, [place]))
        {
            Places[icon].Add(place);
        }
    }
}
