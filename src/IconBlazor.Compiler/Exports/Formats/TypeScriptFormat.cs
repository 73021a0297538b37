using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class TypeScriptFormat
{
    public static void Write(ExportJob job)
    {
        var names = job.Options.Single ? ExportNames.Words(job) : ExportNames.Identifiers(job, job.Options.Case ?? NameCase.Camel);
        var entries = job.Icons.Select(icon => (Name: names[icon.Name], Svg: Templates.JavaScript(icon.ToDocument())));
        var members = entries.Select(entry => $"  [{Templates.JavaScript(entry.Name)}]: {entry.Svg},\n");
        var code = job.Options.Single
            ? $"export const icons: Record<IconName, string> = {{\n{string.Concat(members)}}};\n"
            : string.Concat(entries.Select(entry => $"export const {entry.Name}: string = {entry.Svg};\n"));
        job.Write(Slug.Of(job.Options.SetName) + ".ts", $"{NameType(names.Values)}\n{code}");
    }

    public static string NameType(IEnumerable<string> names) =>
        $"export type IconName ={string.Concat(names.Select(name => $"\n  | {Templates.JavaScript(name)}").DefaultIfEmpty(" never"))};\n";
}
