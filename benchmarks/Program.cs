using System.Globalization;
using System.Runtime.InteropServices;
using IconBlazor.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var suites = new Dictionary<string, Func<Bench, Task>>
{
    ["compile"] = CompilerSuite.RunAsync,
    ["scale"] = ScaleSuite.RunAsync,
    ["size"] = SizeSuite.RunAsync,
    ["render"] = RenderSuite.RunAsync,
    ["build"] = BuildSuite.RunAsync,
    ["wasm"] = WebAssemblySuite.RunAsync,
    ["paint"] = PaintSuite.RunAsync,
};
if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"Name none or some of: {string.Join(", ", suites.Keys)}.");
    return 2;
}

using var bench = new Bench();
foreach (var (name, run) in suites.Where(suite => args.Length == 0 || args.Contains(suite.Key)))
{
    Console.Error.WriteLine($"Running {name}");
    await run(bench);
}

Console.WriteLine($"\n{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}\n");
Console.WriteLine("| Work | IconBlazor | Beside | Ratio | Target | Met |\n|---|---|---|---|---|---|");
bench.Rows.ForEach(Console.WriteLine);
return 0;
