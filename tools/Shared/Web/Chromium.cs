#nullable enable
using Microsoft.Playwright;

namespace IconBlazor.Testing;

internal static class Chromium
{
    /// <summary>Starts an installed Chromium, or Playwright's own if there is none. It can reach only the loopback address.</summary>
    public static async Task<IBrowser> LaunchAsync(string? program, params string[] options)
    {
        if (program is null && Microsoft.Playwright.Program.Main(["install", "chromium"]) != 0)
        {
            throw new InvalidOperationException("Chromium is not on the PATH, and Playwright could not install it.");
        }

        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = [Installed.LoopbackOnly, .. options] });
    }
}
