using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace IconBlazor.EndToEnd.Tests;

/// <summary>A solution of a WebAssembly client and a server, as a team releases it twice.</summary>
public class ReleaseTests
{
    private const string Page = """
        @page "/pick"
        @using System.ComponentModel.DataAnnotations
        @using IconBlazor
        @rendermode InteractiveWebAssembly
        <h1>Menu</h1>
        <EditForm Model="_item" OnValidSubmit="() => _saved++">
            <DataAnnotationsValidator />
            <label for="icon">Icon</label>
            <IconPicker id="icon" @bind-Value="_item.Icon" From="lucide" />
            <ValidationMessage For="() => _item.Icon" />
            <button id="save">Save @_saved</button>
        </EditForm>
        <button id="late" @onclick="() => _late++">More</button>
        @for (var i = 0; i < _late; i++) { <p id="late-@i"><Icon Name="late:box" Size="32" /><Icon Name="late:shaded" Size="32" /><Icon Name="@_stored" Size="32" /></p> }
        @if (RendererInfo.IsInteractive) { <i id="ready">Ready</i> }
        @code {
            private readonly Item _item = new();
            private readonly string _stored = string.Concat("051n:tpek".Reverse());
            private int _saved, _late;
            private sealed class Item { [Required] public string? Icon { get; set; } }
        }
        """;

    [Fact]
    public async Task A_picker_works_under_a_strict_policy_reports_cover_the_solution_and_a_deployment_blanks_no_icon()
    {
        using var bench = new Workbench();
        bench.Dotnet(".", "new", "blazor", "--empty", "--no-restore", "--interactivity", "WebAssembly", "--name", "Store").Succeeded();
        var (server, client) = ("Store/Store", "Store/Store.Client");
        bench.Folder.Edit(
            $"{client}/Store.Client.csproj",
            "</Project>",
            $"""<ItemGroup><PackageReference Include="IconBlazor.Lucide" Version="{Workbench.Version}" /><IconKeep Include="lucide:*;kept:*" /></ItemGroup></Project>"""
        );
        bench.Folder.Edit($"{server}/Components/App.razor", "<ImportMap />", "");
        bench.Folder.Write($"{server}/Components/Layout/MainLayout.razor", "@inherits LayoutComponentBase\n<main>@Body</main>");
        bench.Folder.Edit($"{server}/Components/App.razor", "</head>", "<title>Store</title></head>");
        bench.Folder.Edit(
            $"{server}/Program.cs",
            "app.UseAntiforgery();",
            """
            app.UseAntiforgery();
            app.Use((context, next) => { context.Response.Headers.ContentSecurityPolicy = "default-src 'self' 'wasm-unsafe-eval'"; return next(); });
            """
        );
        bench.Folder.Write($"{client}/Pick.razor", Page);
        void Draw(string color, params int[] kept)
        {
            bench.WriteSquare($"{client}/Icons/late/box.svg", color);
            bench.Folder.Write(
                $"{client}/Icons/late/shaded.svg",
                $"<svg viewBox='0 0 9 9'><linearGradient id='g'><stop stop-color='{color}'/><stop offset='1' stop-color='{color[..^1]}1'/></linearGradient><path d='M0 0h9v9H0z' fill='url(#g)'/></svg>"
            );
            Array.ForEach(kept, n =>
                bench.Folder.Write(
                    $"{client}/Icons/kept/n{n}.svg",
                    $"<svg viewBox='0 0 24 24'><path fill='{color}' d='M1 1h22v22H1z'/><path fill='red' d='M1 1{string.Concat(Enumerable.Range(n, 40).Select(i => $"L{1 + (i * i % 17 / 10.0)} {1 + (i * 7 % 31 / 10.0)}"))}'/></svg>"
                )
            );
        }

        Draw("#1060d0", [.. Enumerable.Range(100, 200)]);
        bench.WriteSquare($"{client}/Icons/spare/one.svg", "#123456");
        bench.WriteSquare($"{client}/Icons/spare/two.svg", "#123456");
        var output = bench.Publish(server, "-tl:off").Output;

        Assert.Single(Regex.Matches(output, @"shipped ([\d,]+) of").Select(match => match.Groups[1].Value).Distinct());
        Assert.Contains("Permission to use, copy, modify", bench.Folder.Read($"{server}-published/wwwroot/_icons/NOTICES.txt"));
        Assert.DoesNotContain(bench.Folder.Files($"{server}-published/wwwroot/_framework"), file => file.Contains("Lucide"));
        Assert.InRange(bench.Folder.Read($"{server}-published/wwwroot/_icons/c/Store.Client.lib.module.js").Length, 1, 1000);

        // The proxy stands for a host that swaps one release for the next, or that is down.
        using var first = await bench.RunPublishedAsync(server);
        string next = null;
        await using var tab = await Tab.OpenAsync(first.Url + "/pick", prepare: page => page.RouteAsync("**/_icons/**", async route =>
            {
                await (
                    next switch
                    {
                        null => route.ContinueAsync(),
                        "" => route.AbortAsync(),
                        _ => route.FulfillAsync(
                            new() { Response = await route.FetchAsync(new() { Url = route.Request.Url.Replace(first.Url, next) }) }
                        ),
                    }
                );
            }));
        await tab.Page.WaitForSelectorAsync("#ready");
        Assert.Empty(tab.IconFiles);
        await UsePickerAsync(tab);

        Draw("#10a040", [.. Enumerable.Range(0, 300)]);
        bench.Dotnet(server, "publish", "--output", bench.Folder[$"Second/Store-published"]).Succeeded();
        using var second = await bench.RunPublishedAsync("Second/Store");
        next = "";
        await tab.Page.RunAndWaitForRequestAsync(() => tab.Page.ClickAsync("#late"), request => request.Url.Contains(".svg?"));
        next = second.Url;
        await tab.Page.ClickAsync("#late");
        foreach (var (row, icon) in Enumerable.Range(0, 6).Select(index => (index / 3, (index % 3) + 1)))
        {
            await tab.ExpectAsync($"#late-{row} svg:nth-of-type({icon})", "#10a040");
        }

        var tool = Repository.PathOf("src/IconBlazor.Cli/bin/Release/net8.0/IconBlazor.Cli.dll");
        Assert.Equal(
            ["spare:one", "spare:two"],
            bench.Dotnet("Store", tool, "list", "--unused").Succeeded().Output.Trim().Split('\n').Select(line => line.Split(' ')[0])
        );
        Assert.StartsWith("spare:one\n", bench.Dotnet("Store", tool, "search", "spare", "one").Succeeded().Output.ReplaceLineEndings("\n"));
        var check = bench.Dotnet("Store", tool, "check", "--budget", "50kB");
        Assert.Equal(1, check.ExitCode);
        Assert.True(
            Regex.IsMatch(check.Output, @"duplicates: .*one\.svg, .*two\.svg[\s\S]*Store\.csproj.*The icons weigh 1\d\d,\d\d\d bytes"),
            check.Output
        );

        // Only a build can weigh the client's icons, so an app that does not build has no weight.
        bench.Folder.Write($"{server}/Broken.cs", "class Broken { int A => \"a\"; }");
        var broken = bench.Dotnet(server, tool, "check", "--budget", "50kB");
        Assert.Equal(1, broken.ExitCode);
        Assert.Contains("the project ships 2,", broken.Output);
        Assert.DoesNotContain("after Brotli", broken.Output);
    }

    private static async Task UsePickerAsync(Tab tab)
    {
        var (page, field) = (tab.Page, tab.Page.Locator("#icon"));
        await page.ClickAsync("#save");
        await Assertions.Expect(field).ToHaveAttributeAsync("aria-invalid", "true");

        await page.ClickAsync("label");
        await Assertions.Expect(page.GetByRole(AriaRole.Combobox)).ToBeFocusedAsync();
        await Assertions.Expect(page.GetByRole(AriaRole.Option)).ToHaveCountAsync(56);
        Assert.InRange(tab.IconFiles.Length, 0, 6);
        await page.GetByRole(AriaRole.Option).Last.ScrollIntoViewIfNeededAsync();
        await Assertions.Expect(page.GetByRole(AriaRole.Option)).ToHaveCountAsync(112);
        await page.Keyboard.PressAsync("Escape");
        await Assertions.Expect(field).ToBeFocusedAsync();

        await page.Keyboard.TypeAsync("GEAR");
        await Assertions.Expect(page.GetByRole(AriaRole.Combobox)).ToHaveValueAsync("GEAR");
        await page.WaitForSelectorAsync("[role=option]:nth-child(-n+2)[title='lucide:settings']");
        await page.Keyboard.PressAsync("ArrowDown");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.WaitForSelectorAsync("[role=option]:nth-child(2)[aria-selected=true]");

        // Axe itself violates the policy, so this comes first.
        Assert.Empty(tab.Problems);
        await tab.ExpectAccessibleAsync();
        var active = await page.GetAttributeAsync("[aria-selected=true]", "title");
        await page.Keyboard.PressAsync("Enter");
        await Assertions.Expect(field).ToHaveTextAsync(active);
        await Assertions.Expect(field).ToBeFocusedAsync();
        await Assertions.Expect(page.Locator("#save")).ToHaveTextAsync("Save 0");

        // At the edge of the page and in a box that cuts its content off, the panel is still whole.
        await page.EvaluateAsync(
            "() => { document.querySelector('form').style.cssText = 'position:fixed;right:0;bottom:0;width:9em;overflow:hidden' }"
        );
        await field.PressAsync("ArrowDown");
        await Assertions.Expect(page.GetByRole(AriaRole.Combobox)).ToBeFocusedAsync();
        await Assertions.Expect(page.GetByRole(AriaRole.Dialog)).ToBeInViewportAsync(new() { Ratio = 1 });
        await page.ClickAsync("h1");
        await Assertions.Expect(field).ToHaveAttributeAsync("aria-expanded", "false");
        await page.GetByLabel("Clear the icon").ClickAsync();
        await Assertions.Expect(page.Locator(".validation-message")).ToBeVisibleAsync();
    }
}
