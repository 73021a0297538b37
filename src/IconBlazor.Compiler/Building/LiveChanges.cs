using System.Globalization;
using IconBlazor.Compiler.Building.Output;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Bundling.CodeGeneration;
using IconBlazor.Compiler.Usage.Selection;

namespace IconBlazor.Compiler.Building;

/// <summary>
/// Under <c>dotnet watch</c> no target runs when an SVG changes, and a running app cannot serve new files. So
/// the icons that differ from the last build are written as inline markup into C#, which hot reload delivers.
/// </summary>
internal sealed class LiveChanges
{
    // The last good drawing of each changed icon, so that a half-written file leaves the icon as it was.
    private readonly Dictionary<string, (ulong Key, CarriedIcon Icon)> _changed = [];

    /// <summary>Whether the build leaves out icons that an edit of the code may come to name.</summary>
    public bool FollowsCode { get; private set; }

    public void Start(BuildRequest request) =>
        FollowsCode = !request.Prune && Planner.ListIcons(request).Icons.Any(icon => icon.IsOfHugeSet);

    public void Update(BuildRequest request, List<Diagnostic> diagnostics)
    {
        var built = Records
            .Parse(File.ReadAllText(request.PathOf(BuiltIcons.FileName)))
            .ToDictionary(record => record.Kind, record => record.Next());
        var index = Planner.ListIcons(request);
        var usage = Planner.Scan(request, []);
        var named = FollowsCode ? new NamedIcons(index, usage.Names).Places : [];
        var current = index
            .Icons.Where(icon => !icon.IsOfHugeSet || named.ContainsKey(icon.Source.Name))
            .Select(icon => icon.Source)
            .Where(source => built.GetValueOrDefault(source.Name) != source.Key.ToString(CultureInfo.InvariantCulture))
            .ToDictionary(source => source.Name);
        var stale = current.Values.Where(source => _changed.GetValueOrDefault(source.Name).Key != source.Key);
        foreach (var carried in CarriedIcon.Compile(stale, diagnostics))
        {
            _changed[carried.Icon.Name] = (current[carried.Icon.Name].Key, carried);
        }

        var changes = new CatalogText(request.AssetPath);
        foreach (var (name, (_, carried)) in _changed.Where(entry => current.ContainsKey(entry.Key)))
        {
            changes.AddIcon(Bundle.PlaceInline(carried.Icon), isNamed: true);
            changes.AddCarried(carried);
            if (index.Ambiguous.ContainsKey(name))
            {
                changes.Add(CatalogFormat.Shared, name);
            }
        }

        foreach (var name in built.Keys.Where(name => index.Resolve(name) is null))
        {
            changes.Add(CatalogFormat.Removed, name);
        }

        // Under SDK 9 the watcher has no console, so the app's log says it too.
        diagnostics.ForEach(diagnostic => changes.Add(CatalogFormat.Problem, diagnostic.ToString()));
        var isUnchanged = current.Count == 0 && built.Keys.All(name => index.Resolve(name) is not null);
        var code = RegistrationWriter.WriteChanges(request.Assembly, isUnchanged ? "" : changes.ToString());

        // The file is written in place, because SDK 9 takes a renamed file for a new one, and then applies nothing.
        var path = request.PathOf(NamesFile.LiveChanges);
        var isNew = !File.Exists(path) || File.ReadAllText(path) != code;

        // Nothing may come between the two writes. SDK 8 forgets new constants unless they arrive together with a change that it can apply.
        DesignTimeBuild.WriteNames(request, index, usage, new());
        if (isNew)
        {
            BusyFile.Retry(path, () => File.WriteAllText(path, code));
        }
    }
}
