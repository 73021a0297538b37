using System.Globalization;
using IconBlazor.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var suites = new Dictionary<string, Func<Bench, Task>>
{
    ["compile"] = CompilerSuite.RunAsync,
    ["scale"] = ScaleSuite.RunAsync,
    ["size"] = SizeSuite.RunAsync,
    ["html"] = SizeSuite.MeasureHtmlAsync,
    ["render"] = RenderSuite.RunAsync,
    ["build"] = BuildSuite.RunAsync,
    ["large"] = LargeAppSuite.RunAsync,
    ["cut"] = FontCutSuite.RunAsync,
    ["adopt"] = AdoptionSuite.RunAsync,
    ["analyzer"] = AdoptionSuite.MeasureAnalyzerAsync,
    ["wasm"] = WebAssemblySuite.RunAsync,
    ["kept"] = KeptSetSuite.RunAsync,
    ["paint"] = PaintSuite.RunAsync,
};
foreach (var package in args.Where(argument => argument.EndsWith(".nupkg", StringComparison.Ordinal) && File.Exists(argument)))
{
    suites[package] = bench => ReleaseSuite.RunAsync(bench, package);
}

if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"Name none or some of: {string.Join(", ", suites.Keys)}, or the .nupkg file of an earlier release.");
    return 2;
}

using var bench = new Bench();
foreach (var (name, run) in suites.Where(suite => args.Length == 0 || args.Contains(suite.Key)))
{
    Console.Error.WriteLine($"Running {name}");
    await run(bench);
}

Console.WriteLine($"\n{bench.Results}");
return 0;
