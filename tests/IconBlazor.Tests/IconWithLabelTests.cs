using Microsoft.AspNetCore.Components;

namespace IconBlazor.Tests;

public class IconWithLabelTests : ComponentTest
{
    [Theory]
    [InlineData(null, "svg span", "ib-labelled a")]
    [InlineData("end", "span svg", "ib-labelled a")]
    [InlineData("Top", "svg span", "ib-labelled ib-stacked a")]
    [InlineData("Bottom", "span svg", "ib-labelled ib-stacked a")]
    public void Position_places_the_icon(string position, string order, string classes)
    {
        var pair = Show<IconWithLabel>(
                new
                {
                    Name = "home",
                    Label = "<i>Home</i>",
                    Position = position,
                    @class = "a",
                }
            )
            .Find("span");

        Assert.Equal(
            (order, classes, "<i>Home</i>"),
            (string.Join(' ', pair.Children.Select(child => child.LocalName)), pair.ClassName, pair.TextContent)
        );
    }

    [Fact]
    public void The_icon_adds_nothing_to_the_accessible_name() =>
        Assert.Equal(
            "true",
            Show<IconWithLabel>(
                    new
                    {
                        Name = "home",
                        Label = "Home",
                        Title = "House",
                    }
                )
                .Find("svg")
                .GetAttribute("aria-hidden")
        );

    [Fact]
    public void A_hidden_label_needs_no_css()
    {
        var pair = Show<IconWithLabel>(
                new
                {
                    Name = "home",
                    Label = "Home",
                    HideLabel = true,
                }
            )
            .Find("span");

        Assert.Equal(
            ("", "img", "Home"),
            (pair.TextContent, pair.FirstElementChild.GetAttribute("role"), pair.FirstElementChild.GetAttribute("aria-label"))
        );
    }

    [Fact]
    public void Child_content_is_rendered_afresh()
    {
        var text = "one";
        RenderFragment content = builder => builder.AddContent(0, text);
        var pair = Render<IconWithLabel>(parameters => parameters.Add(icon => icon.Name, "home").Add(icon => icon.ChildContent, content));

        text = "two";
        pair.Render(parameters => parameters.Add(icon => icon.ChildContent, content));

        Assert.Equal("two", pair.Find(".ib-label").TextContent);
    }
}
