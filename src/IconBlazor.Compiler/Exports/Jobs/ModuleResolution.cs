using System.Text.Json;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Node finds a TypeScript module only as <c>./a.js</c>, and Next.js only as <c>./a</c>.</summary>
internal static class ModuleResolution
{
    private const string FileName = "tsconfig.json";
    private const int MaxExtends = 8;

    /// <summary>False if the nearest <c>tsconfig.json</c> leaves imports to a bundler.</summary>
    public static bool NeedsExtension(string output, ImportRule rule)
    {
        var config = DiskPath.Upward(DiskPath.Of(output)).Select(folder => Path.Combine(folder, FileName)).FirstOrDefault(File.Exists);
        if (config is null || rule == ImportRule.Js)
        {
            return true;
        }

        // "node" and "node10" are the rules of require(), which needs no extension.
        var rules = (FindOption(config, "moduleResolution") ?? FindOption(config, "module"))?.ToLowerInvariant();
        return rules is (['n', 'o', 'd', 'e', _, ..] and not "node10") || (rule == ImportRule.Output && EmitsJavaScript(config));
    }

    private static bool EmitsJavaScript(string config) =>
        (FindOption(config, "outDir") ?? FindOption(config, "declaration")) is not (null or "False")
        && FindOption(config, "noEmit") != "True"
        && FindOption(config, "emitDeclarationOnly") != "True";

    private static string? FindOption(string config, string name, int depth = 0)
    {
        try
        {
            using var document = JsonDocument.Parse(InputFile.ReadText(config), StoredJson.Lenient);
            var root = document.RootElement;
            if (root.TryGetProperty("compilerOptions", out var options) && options.TryGetProperty(name, out var value))
            {
                return $"{value}";
            }

            if (depth == MaxExtends || !root.TryGetProperty("extends", out var extends))
            {
                return null;
            }

            IEnumerable<JsonElement> lastFirst = extends.ValueKind == JsonValueKind.Array ? extends.EnumerateArray().Reverse() : [extends];
            var bases = lastFirst.Select(entry => LocateBase($"{entry}", Path.GetDirectoryName(config)!)).OfType<string>();
            return bases.Select(path => FindOption(path, name, depth + 1)).FirstOrDefault(found => found is not null);
        }
        catch (Exception e)
            when (e is JsonException or InvalidOperationException or InputException or IOException or UnauthorizedAccessException)
        {
            // TypeScript reports a faulty file, and better.
            return null;
        }
    }

    private static string? LocateBase(string name, string folder)
    {
        var folders = name.StartsWith('.') ? [folder] : DiskPath.Upward(folder).Select(above => Path.Combine(above, "node_modules"));
        var paths = folders.Select(start => Path.Combine(start, name));
        return paths.SelectMany(path => (string[])[path, path + ".json", Path.Combine(path, FileName)]).FirstOrDefault(File.Exists);
    }
}
