#nullable enable
using Microsoft.Playwright;

namespace IconBlazor.Testing;

internal static class Chromium
{
    /// <summary>The system's Chromium, or else Playwright's own. It can reach only the loopback address.</summary>
    public static async Task<IBrowser> LaunchAsync()
    {
        if (Installed.Chromium is null && Microsoft.Playwright.Program.Main(["install", "chromium"]) != 0)
        {
            throw new InvalidOperationException("Chromium is not on the PATH, and Playwright could not install it.");
        }

        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Installed.Chromium, Args = [Installed.LoopbackOnly] });
    }
}
