namespace Shop.Menu;

public sealed record MenuItem(string Label, string Icon)
{
    public static MenuItem Orders { get; } = new("Orders", "menu:orders");
}
