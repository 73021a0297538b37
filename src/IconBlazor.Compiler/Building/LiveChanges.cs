using System.Globalization;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.CodeGeneration;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Selection;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Building;

/// <summary>
/// Under <c>dotnet watch</c> no target runs when an SVG changes, and a running app cannot serve new files. So
/// the icons that differ from the last build are written as inline markup into C#, which hot reload delivers.
/// </summary>
internal sealed class LiveChanges
{
    public const string BaselineFile = "built-icons.txt";

    // The last good drawing of each changed icon, so that a half-written file leaves the icon as it was.
    private readonly Dictionary<string, (ulong Key, CompiledIcon Icon)> _changed = [];

    // Hot reload cannot remove a constant, so those added stay until the next build.
    private readonly HashSet<string> _added = [];
    private string _baseline = "";

    public static string WriteBaseline(IconIndex index) => string.Concat(
        index.Icons.Select(icon => Records.Format(icon.Source.Name, icon.Source.Key.ToString(CultureInfo.InvariantCulture))).Concat(index.Aliases.Keys.Select(alias => Records.Format(alias, ""))));

    public void Update(BuildRequest request, List<Diagnostic> diagnostics)
    {
        var built = ReadBaseline(request);
        var index = DesignTimeBuild.CreateIndex(request);
        var current = index.Icons.Select(icon => icon.Source).Where(source => built.GetValueOrDefault(source.Name) != source.Key.ToString(CultureInfo.InvariantCulture)).ToDictionary(source => source.Name);
        var stale = current.Values.Where(source => _changed.GetValueOrDefault(source.Name).Key != source.Key).Select(source => source with { Settings = source.Settings with { Mode = null } });
        foreach (var icon in new IconCompiler(IconMode.Inline, request.Font).Compile([.. stale], diagnostics))
        {
            _changed[icon.Name] = (current[icon.Name].Key, icon);
        }

        var changes = new CatalogText(request.AssetPath);
        foreach (var (_, (_, icon)) in _changed.Where(entry => current.ContainsKey(entry.Key)))
        {
            changes.AddIcon(Bundle.PlaceInline(icon), isNamed: true);
        }

        foreach (var name in built.Keys.Where(name => index.Resolve(name) is null))
        {
            changes.Add("removed", name);
        }

        _added.UnionWith(index.Names.Where(name => !built.ContainsKey(name)));
        var constants = _added.Count == 0 ? "" : IconNamesWriter.Write(Naming.ConstantTree.Of(built.Keys.Concat(_added)), request.RootNamespace, _added.Contains);
        var isUnchanged = current.Count == 0 && built.Keys.All(name => index.Resolve(name) is not null);
        OutputFile.Write(request.PathOf(BuildOutput.ChangesFile), RegistrationWriter.WriteChanges(request.Assembly, isUnchanged ? "" : changes.ToString()) + constants);
    }

    private Dictionary<string, string> ReadBaseline(BuildRequest request)
    {
        var baseline = File.ReadAllText(request.PathOf(BaselineFile));
        if (baseline != _baseline)
        {
            _baseline = baseline;
            _changed.Clear();
            _added.Clear();
        }

        return Records.Parse(baseline).DistinctBy(record => record[0]).ToDictionary(record => record[0], record => record[1]);
    }
}
