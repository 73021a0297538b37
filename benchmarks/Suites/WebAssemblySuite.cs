namespace IconBlazor.Benchmarks;

internal static class WebAssemblySuite
{
    public static Task RunAsync(Bench bench)
    {
        App with = new(bench, "wasm-with", hasPackage: true, "blazorwasm"),
            without = new(bench, "wasm-without", hasPackage: false, "blazorwasm");
        Bench.Copy(bench["sets"], with.IconFolder);
        with.AppendToHome(App.Tags(bench["sets/lucide"], 20, "lucide:"));
        bench.Results.Report("Trimmed WebAssembly download added by 20 of 10,122 icons", Download(with) - Download(without), "kB");
        return Task.CompletedTask;
    }

    private static double Download(App app)
    {
        var output = app.Folder + "-published";
        Bench.Run(app.Folder, "dotnet", "publish", "--output", output);

        // An app fetches the picker's files only if it has a picker, and the index only after a failure.
        return Directory
                .GetFiles(Path.Combine(output, "wwwroot"), "*.br", SearchOption.AllDirectories)
                .Where(file => Path.GetFileName(file).Split('.')[0] is not ("picker" or "_index"))
                .Sum(file => new FileInfo(file).Length) / 1e3;
    }
}
