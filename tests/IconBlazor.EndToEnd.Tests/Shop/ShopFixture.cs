namespace IconBlazor.EndToEnd.Tests.Shop;

/// <summary>The Shop sample in one mode: its first Debug build, and its trimmed publish. Both are running.</summary>
public abstract class ShopFixture(string mode) : IAsyncLifetime
{
    internal Workbench Bench { get; private set; }

    internal Server Debug { get; private set; }

    internal Server Published { get; private set; }

    public async Task InitializeAsync()
    {
        Bench = new(mode);
        File.AppendAllText(Bench.Folder["Shop/Components/Pages/Libraries.razor"], "\n@(\"tabler:filled:home\")");
        Bench.Dotnet("Shop", "build", "-maxcpucount").Succeeded();
        Bench.Publish("Shop");
        (Debug, Published) = (await Bench.RunAsync("Shop"), await Bench.RunPublishedAsync("Shop"));
    }

    public Task DisposeAsync()
    {
        Debug?.Dispose();
        Published?.Dispose();
        Bench?.Dispose();
        return Task.CompletedTask;
    }
}

public sealed class SpriteShop() : ShopFixture("Sprite");

public sealed class FontShop() : ShopFixture("Font");
