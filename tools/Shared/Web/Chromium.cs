#nullable enable
using Microsoft.Playwright;

namespace IconBlazor.Testing;

internal static class Chromium
{
    /// <summary>The system's Chromium, or else Playwright's own. It can reach only the loopback address.</summary>
    public static async Task<IBrowser> LaunchAsync()
    {
        // The headless shell has the same engine, and does not start the browser's own interface for every window.
        var program = Installed.Find("chromium-headless-shell") ?? Installed.Chromium;
        if (program is null && Microsoft.Playwright.Program.Main(["install", "chromium"]) != 0)
        {
            throw new InvalidOperationException("Chromium is not on the PATH, and Playwright could not install it.");
        }

        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = [Installed.LoopbackOnly] });
    }
}
