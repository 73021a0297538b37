namespace IconBlazor.Build;

/// <summary>The second step of a pruned build, which chooses and compiles the icons. <see cref="RunIconCompiler"/> has left its request.</summary>
public sealed class DecideIcons : CompilerTask
{
    /// <summary>The project's code, compiled aside. Without it, only the assets are made, from what the source text suggests.</summary>
    public string Probe { get; set; } = "";

    /// <summary>Whether an earlier call without a probe has given the SDK the assets.</summary>
    public bool AssetsAreFixed { get; set; }

    /// <summary>False if another project only asks for the assets of the last build.</summary>
    public bool IsBuilding { get; set; } = true;

    private protected override void Run()
    {
        var first = new Exchange(OutputDirectory, "build");
        var command = IsBuilding && Probe.Length == 0 ? "early" : "decide";
        var exchange = new Exchange(OutputDirectory, command);
        var request =
            File.ReadAllText(first.RequestPath) + Records.Format("Probe", Probe) + Records.Format("AssetsAreFixed", $"{AssetsAreFixed}");
        var stamps = new InputStamps(Stamp.Of(request + first.ReadStamps(), Probe.Length == 0 ? [] : [Probe]), "");
        Offer(exchange, IsBuilding ? Compile(exchange, command, request, stamps) : exchange.ReadResult());
    }
}
