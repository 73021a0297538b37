using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports.Formats;

/// <summary>Icons as strings in a module. As JavaScript, each module gets a <c>.d.ts</c> file with the same exports.</summary>
internal sealed class TypeScriptFormat(ExportJob job)
{
    private const string Header = $"// {Templates.Header}\n";

    private readonly ExportOptions _options = job.Options;
    private readonly string _stem = Slug.Of(job.Options.SetName);

    private string ValueType => _options.Objects ? "{ name: IconId; data: string }" : "string";

    private string ImportExtension => _options.JavaScript ? ".js" : _options.ImportExtension!;

    public static void Write(ExportJob job) => new TypeScriptFormat(job).Write();

    public static string NameType(IEnumerable<string> names, string type = "IconName") =>
        $"export type {type} ={string.Concat(names.Select(name => $"\n  | {Templates.JavaScript(name)}").DefaultIfEmpty(" never"))};\n";

    private void Write()
    {
        var identifiers = ExportNames.Identifiers(job, _options.Case ?? NameCase.Camel);
        var names = _options.Single ? ExportNames.Words(job) : identifiers;
        var constants =
            _options.PerIcon ? [WriteModules(identifiers)]
            : _options.Single ? [new("icons", $"Record<IconName, {ValueType}>", Map(icon => names[icon.Name], ValueOf))]
            : job.Icons.ConvertAll(icon => new Constant(names[icon.Name], TypeOf(icon), ValueOf(icon)));

        var types = $"{NameType(names.Values)}\n{NameType(job.Icons.Select(icon => icon.Name), "IconId")}\n";
        string Lines(Func<Constant, string> line) => string.Concat(constants.Select(constant => $"export {line(constant)};\n"));
        WriteModule(
            _stem,
            _options.JavaScript
                ? Lines(one => $"const {one.Name} = {one.Value}")
                : types + Lines(one => $"const {one.Name}: {one.Type} = {one.Value}"),
            types + Lines(one => $"declare const {one.Name}: {one.Type}")
        );
    }

    /// <returns>The map that loads them lazily.</returns>
    private Constant WriteModules(Dictionary<string, string> identifiers)
    {
        var files = ExportNames.Paths(job);
        string ModuleOf(ExportIcon icon, string folder) => Templates.JavaScript($"./{folder}{files[icon.Name]}{ImportExtension}");
        foreach (var icon in job.Icons)
        {
            WriteModule(
                $"{_stem}/{files[icon.Name]}",
                $"export default {ValueOf(icon)};\n",
                $"declare const icon: {TypeOf(icon)};\nexport default icon;\n"
            );
        }

        var index = string.Concat(
            job.Icons.Select(icon => $"export {{ default as {identifiers[icon.Name]} }} from {ModuleOf(icon, "")};\n")
        );
        WriteModule(
            $"{_stem}/{Identifier.Unique("index", new(files.Values, StringComparer.OrdinalIgnoreCase))}",
            index,
            index,
            isOptional: true
        );
        var loaders = Map(icon => icon.Name, icon => $"() => import({ModuleOf(icon, _stem + "/")})");
        return new("loaders", $"Record<IconId, () => Promise<{{ default: {ValueType} }}>>", loaders);
    }

    private void WriteModule(string path, string code, string declarations, bool isOptional = false)
    {
        job.Write(path + (_options.JavaScript ? ".js" : ".ts"), Header + code, isOptional);
        if (_options.JavaScript)
        {
            job.Write(path + ".d.ts", Header + declarations, isOptional: true);
        }
    }

    private string Map(Func<ExportIcon, string> key, Func<ExportIcon, string> value) =>
        $"{{\n{string.Concat(job.Icons.Select(icon => $"  [{Templates.JavaScript(key(icon))}]: {value(icon)},\n"))}}}";

    private string TypeOf(ExportIcon icon) => _options.Objects ? $"{{ name: {Templates.JavaScript(icon.Name)}; data: string }}" : "string";

    private string ValueOf(ExportIcon icon) =>
        _options.Objects
            ? $"{{ name: {Templates.JavaScript(icon.Name)}{(_options is { JavaScript: false, PerIcon: true } ? " as const" : "")}, "
                + $"data: {Templates.JavaScript(icon.ToDocument())} }}"
            : Templates.JavaScript(icon.ToDocument());

    private sealed record Constant(string Name, string Type, string Value);
}
