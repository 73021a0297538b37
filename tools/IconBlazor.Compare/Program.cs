using System.CommandLine;
using IconBlazor.Compare;
using IconBlazor.Compiler.Sources;

var sources = new Argument<string[]>("sources")
{
    Description = "Folders of SVG files, or files of many icons.",
    Arity = ArgumentArity.ZeroOrMore,
};
var output = new Option<string>("--out")
{
    Description = "Where index.html and the pictures go.",
    DefaultValueFactory = _ => "artifacts/compare",
};
var engines = new Option<Engine[]>("--engine")
{
    AllowMultipleArgumentsPerToken = true,
    DefaultValueFactory = _ => Enum.GetValues<Engine>(),
};
var modes = new Option<IconMode[]>("--mode")
{
    AllowMultipleArgumentsPerToken = true,
    DefaultValueFactory = _ => [IconMode.Sprite, IconMode.Font],
};
var sample = new Option<int>("--sample")
{
    Description = "Compare only this many icons of each source, always the same ones.",
    DefaultValueFactory = _ => int.MaxValue,
};
var known = new Option<string[]>("--known")
{
    Description =
        "Pictures that are known to be wrong, each as NAME, NAME/MODE or NAME/MODE/ENGINE. Any other wrong picture fails the run.",
    AllowMultipleArgumentsPerToken = true,
};

var animated = new Option<bool>("--animated") { Description = "Compare animated icons too. Their animations must be paused or constant." };
var random = new Option<int>("--random") { Description = "Also compare this many random SVG files, always the same ones." };
var command = new RootCommand(
    "Draws icons as IconBlazor ships them, compares each with an <img> of its source, and writes a page of the differences."
)
{
    sources,
    output,
    engines,
    modes,
    sample,
    known,
    animated,
    random,
};
command.SetAction(
    async (arguments, _) =>
    {
        var folder = Directory.CreateDirectory(arguments.GetRequiredValue(output)).FullName;
        string[] paths = [.. arguments.GetValue(sources) ?? [], .. WriteRandom(Path.Combine(folder, "random"), arguments.GetValue(random))];
        var subjects = Subject.Load(
            paths,
            arguments.GetValue(sample),
            arguments.GetRequiredValue(modes),
            arguments.GetValue(animated),
            out var assets
        );
        var results = await Comparison.RunAsync(
            subjects,
            assets,
            arguments.GetRequiredValue(engines),
            arguments.GetRequiredValue(modes),
            folder
        );
        Report.Write(results, folder);
        bool IsKnown(Result result) =>
            arguments
                .GetValue(known)
                ?.Any(entry =>
                    $"{result.Subject.Source.Name}/{result.Mode}/{result.Engine}/".StartsWith(entry + "/", StringComparison.Ordinal)
                ) == true;
        return results.Count > 0 && results.TrueForAll(result => result.IsRight || IsKnown(result)) ? 0 : 1;
    }
);
return await command.Parse(args).InvokeAsync();

static string[] WriteRandom(string folder, int count)
{
    Directory.CreateDirectory(folder).Delete(recursive: true);
    for (var seed = 0; seed < count; seed++)
    {
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(folder).FullName, $"n{seed}.svg"), RandomSvg.Create(seed));
    }

    return count > 0 ? [folder] : [];
}
