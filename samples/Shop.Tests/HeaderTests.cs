using Bunit;
using Shop.Ui;
using Xunit;

namespace Shop.Tests;

public class HeaderTests : BunitContext
{
    [Fact]
    public void HeaderHasItsIcons()
    {
        var header = Render<Header>();

        Assert.Equal("ui:bell", header.FindComponent<IconBlazor.Icon>().Instance.Name);
        Assert.Equal(2, header.FindAll("use").Count);
    }
}
