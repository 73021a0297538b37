using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Exports.Jobs;

/// <summary>Node finds a TypeScript module only as <c>./a.js</c>, and Next.js only as <c>./a</c>.</summary>
internal static partial class ModuleResolution
{
    private const int MaxExtends = 8;

    /// <summary>False if the nearest <c>tsconfig.json</c> leaves imports to a bundler.</summary>
    public static bool NeedsExtension(string output)
    {
        var config = DiskPath.Upward(DiskPath.Of(output)).Select(folder => Path.Combine(folder, "tsconfig.json")).FirstOrDefault(File.Exists);
        return config is null || (IsForNode(config, 0) ?? false);
    }

    private static bool? IsForNode(string config, int depth)
    {
        var text = Comment().Replace(InputFile.ReadText(config), "$1");
        var settings = Setting().Matches(text).OrderByDescending(match => match.Groups["key"].Length).ToList();
        return settings is [var first, ..] ? Node().IsMatch(first.Groups["value"].Value) : depth == MaxExtends ? null : Bases().Matches(text)
            .SelectMany(match => match.Groups["base"].Captures).Reverse()
            .SelectMany(name => (string[])[name.Value, name.Value + ".json", $"node_modules/{name}", $"node_modules/{name}/tsconfig.json"])
            .Select(name => Path.Combine(Path.GetDirectoryName(config)!, name))
            .Where(File.Exists)
            .Select(path => IsForNode(path, depth + 1))
            .FirstOrDefault(answer => answer is not null);
    }

    [GeneratedRegex("""("(?:\\.|[^"\\])*")|//.*|/\*[\s\S]*?\*/""")]
    private static partial Regex Comment();

    [GeneratedRegex("""\"(?<key>module|moduleResolution)"\s*:\s*"(?<value>\w+)""")]
    private static partial Regex Setting();

    [GeneratedRegex("^node(16|18|2[0-9]|next)$", RegexOptions.IgnoreCase)]
    private static partial Regex Node();

    [GeneratedRegex("""\"extends"\s*:\s*\[?(\s*"(?<base>[^"]+)"(?!\s*:)\s*,?)+""")]
    private static partial Regex Bases();
}
