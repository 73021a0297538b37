using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class TypeScriptFormat
{
    private const string Header = $"// {Templates.Header}\n";

    public static void Write(ExportJob job)
    {
        var options = job.Options;
        var (extension, stem) = (options.JavaScript ? ".js" : ".ts", Slug.Of(options.SetName));
        var names = options.Single ? ExportNames.Words(job) : ExportNames.Identifiers(job, options.Case ?? NameCase.Camel);
        string Typed(string annotation) => options.JavaScript ? "" : annotation;
        string ValueOf(ExportIcon icon) => options.Objects
            ? $"{{ name: {Templates.JavaScript(icon.Name)}{Typed(" as const")}, data: {Templates.JavaScript(icon.ToDocument())} }}"
            : Templates.JavaScript(icon.ToDocument());
        string Lines(Func<ExportIcon, string> line) => string.Concat(job.Icons.Select(icon => line(icon) + "\n"));

        var value = options.Objects ? "{ name: IconId; data: string }" : "string";
        var types = Typed($"{NameType(names.Values)}\n{NameType(job.Icons.Select(icon => icon.Name), "IconId")}\n");
        string code;
        if (options.PerIcon)
        {
            var files = ExportNames.Paths(job);
            string Module(ExportIcon icon) => Templates.JavaScript($"./{stem}/{files[icon.Name]}{(options.JavaScript ? ".js" : options.ImportExtension)}");
            job.Icons.ForEach(icon => job.Write($"{stem}/{files[icon.Name]}{extension}", $"{Header}export default {ValueOf(icon)};\n"));
            code = $"export const loaders{Typed($": Record<IconId, () => Promise<{{ default: {value} }}>>")} = {{\n"
                + Lines(icon => $"  [{Templates.JavaScript(icon.Name)}]: () => import({Module(icon)}),") + "};\n";
        }
        else if (options.Single)
        {
            code = $"export const icons{Typed($": Record<IconName, {value}>")} = {{\n"
                + Lines(icon => $"  [{Templates.JavaScript(names[icon.Name])}]: {ValueOf(icon)},") + "};\n";
        }
        else
        {
            code = Lines(icon => $"export const {names[icon.Name]}{Typed(options.Objects ? "" : ": string")} = {ValueOf(icon)};");
        }

        job.Write(stem + extension, Header + types + code);
    }

    public static string NameType(IEnumerable<string> names, string type = "IconName") =>
        $"export type {type} ={string.Concat(names.Select(name => $"\n  | {Templates.JavaScript(name)}").DefaultIfEmpty(" never"))};\n";
}
