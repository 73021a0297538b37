namespace IconBlazor.Benchmarks;

internal static class WebAssemblySuite
{
    public static Task RunAsync(Bench bench)
    {
        double Download(bool hasPackage)
        {
            var app = new App(bench, $"wasm-{hasPackage}", "blazorwasm", hasPackage, App.Tags(bench["sets/lucide"], 20).Replace("Name=\"", "Name=\"lucide:"));
            Bench.Run(app.Folder, "dotnet", "publish", "--output", bench[$"wasm-{hasPackage}-out"]);
            return Directory.GetFiles(bench[$"wasm-{hasPackage}-out/wwwroot"], "*.br", SearchOption.AllDirectories).Sum(file => new FileInfo(file).Length) / 1e3;
        }

        bench.Bound("Trimmed WebAssembly download added by 20 of 10,122 icons", Download(hasPackage: true) - Download(hasPackage: false), "kB", 25);
        return Task.CompletedTask;
    }
}
