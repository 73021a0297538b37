using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;

namespace IconBlazor.Benchmarks;

internal sealed record Cost(double Seconds, double Megabytes);

/// <summary>The packed product and its peers in a scratch folder.</summary>
internal sealed class Bench : IDisposable
{
    public const string Version = "0.0.1-bench";

    public static readonly (string Name, string Folder)[] Sets =
    [
        ("lucide", "lucide-static/icons"),
        ("bootstrap", "bootstrap-icons/icons"),
        ("flags", "flag-icons/flags/4x3"),
        ("twemoji", "@twemoji/svg"),
        ("devicon", "devicon/icons"),
    ];

    private readonly string _scratch = Directory.CreateTempSubdirectory("iconblazor-bench").FullName;

    public Bench()
    {
        if (!Directory.Exists(Repository.PathOf("benchmarks/peers/node_modules")))
        {
            Run(Repository.PathOf("benchmarks/peers"), "npm", "ci", "--ignore-scripts");
        }

        Pack("IconBlazor");
        Pack("IconBlazor.Cli");
        ZipFile.ExtractToDirectory(this[$"feed/IconBlazor.Cli.{Version}.nupkg"], this["tool"]);
        File.WriteAllText(this["nuget.config"], NuGetConfig.For("feed", "packages"));
        File.WriteAllText(
            this["Directory.Build.props"],
            "<Project><PropertyGroup><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>"
        );
        foreach (var (name, folder) in Sets)
        {
            Copy(Repository.NodeModule(folder), this[$"sets/{name}"]);
        }
    }

    public ResultTable Results { get; } = new();

    public string[] Tool => ["dotnet", this["tool/tools/net8.0/any/IconBlazor.Cli.dll"]];

    public string this[string relative] => Path.Combine(_scratch, relative);

    public static string[] Peer(string script) => ["node", Repository.PathOf("benchmarks/peers/node_modules/" + script)];

    public static string[] Icons(string folder) =>
        [.. Directory.GetFiles(folder, "*.svg", SearchOption.AllDirectories).Order(StringComparer.Ordinal)];

    /// <summary>Icons spread evenly over a folder. Where it has too few, they repeat.</summary>
    public static IEnumerable<string> Spread(string folder, int count)
    {
        var files = Icons(folder);
        return Enumerable.Range(0, count).Select(n => files[files.Length < count ? n % files.Length : n * files.Length / count]);
    }

    public static void Copy(string from, string to, int count = int.MaxValue)
    {
        foreach (var file in Icons(from).Take(count))
        {
            var target = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
    }

    public static long BrotliSize(string file)
    {
        var bytes = File.ReadAllBytes(file);
        BrotliEncoder.TryCompress(
            bytes,
            new byte[BrotliEncoder.GetMaxCompressedLength(bytes.Length)],
            out var length,
            quality: 11,
            window: 22
        );
        return length;
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    public static void Run(string folder, params string[] command) => Shell.Run(folder, command[0], command[1..]).Succeeded();

    /// <summary>Runs the commands in turn, several times over, so that a busy moment hits all of them. Gives each one's median.</summary>
    public Cost[] Time(int rounds, params Func<string[]>[] commands)
    {
        var costs = Enumerable
            .Range(0, rounds)
            .Select(_ => Array.ConvertAll(commands, prepare =>
                {
                    var command = prepare();
                    var clock = Stopwatch.StartNew();
                    Run(_scratch, ["/usr/bin/time", "--format=%M", $"--output={this["peak"]}", .. command]);
                    return new Cost(
                        clock.Elapsed.TotalSeconds,
                        double.Parse(File.ReadAllText(this["peak"]), CultureInfo.InvariantCulture) * 1024 / 1e6
                    );
                }))
            .ToList();
        return
        [
            .. commands.Select(
                (_, i) => new Cost(Median(costs.Select(round => round[i].Seconds)), Median(costs.Select(round => round[i].Megabytes)))
            ),
        ];
    }

    public void Pack(string project) =>
        Run(
            Repository.Root,
            "dotnet",
            "pack",
            $"src/{project}",
            "-c",
            "Release",
            "-o",
            this["feed"],
            $"-p:TestPackageVersion={Version}",
            "--no-restore"
        );

    /// <summary>A folder that is there and empty.</summary>
    public string Empty(string relative)
    {
        Directory.CreateDirectory(this[relative]).Delete(recursive: true);
        return Directory.CreateDirectory(this[relative]).FullName;
    }

    public string[] Export(string source, string format, params string[] options) =>
        [.. Tool, "export", this[source], "--format", format, "--out", Empty("ours"), .. options];

    public void Dispose() => Directory.Delete(_scratch, recursive: true);
}
