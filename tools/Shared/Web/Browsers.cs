#nullable enable
namespace IconBlazor.Testing;

internal enum Engine
{
    Chromium,
    Firefox,
    WebKit,
}

/// <summary>Takes screenshots with the browsers that the system has installed.</summary>
internal static class Browsers
{
    public static bool IsInstalled(Engine engine) =>
        engine switch
        {
            Engine.Chromium => Installed.Chromium,
            Engine.Firefox => Installed.Find("firefox-esr", "firefox"),
            _ => Installed.Find("xvfb-run"),
        }
            is not null;

    public static async Task ShootAsync(Engine engine, string url, string picture, int width, int height, int webKitMinimumFontSize = 0)
    {
        var profile = Directory.CreateTempSubdirectory("iconblazor-compare").FullName;
        string[] command = engine switch
        {
            // Chromium's window has a frame even when it is headless.
            Engine.Chromium =>
            [
                Installed.Chromium ?? throw Missing("chromium"),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--hide-scrollbars",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                $"--user-data-dir={profile}",
                Installed.LoopbackOnly,
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : (string[])[],
                $"--window-size={width},{height + 200}",
                "--virtual-time-budget=20000",
                $"--screenshot={picture}",
                url,
            ],
            Engine.Firefox =>
            [
                Find("firefox-esr", "firefox"),
                "--headless",
                "--profile",
                profile,
                $"--window-size={width},{height}",
                "--screenshot",
                picture,
                url,
            ],
            _ =>
            [
                Find("xvfb-run"),
                "--auto-servernum",
                "/usr/bin/python3",
                Repository.PathOf("tools/Shared/Web/webkit.py"),
                url,
                picture,
                $"{width}",
                $"{height}",
                $"{webKitMinimumFontSize}",
            ],
        };

        // Neither browser is to reach anything but the loopback address.
        await File.WriteAllTextAsync(
            Path.Combine(profile, "user.js"),
            "user_pref('network.dns.disabled', true); user_pref('network.connectivity-service.enabled', false);"
        );
        File.Delete(picture);
        var output = Shell.Run(".", command[0], command[1..]).Output;
        Directory.Delete(profile, recursive: true);
        if (!File.Exists(picture))
        {
            throw new InvalidOperationException($"{engine} took no picture of {url}: {output}");
        }
    }

    private static string Find(params string[] names) => Installed.Find(names) ?? throw Missing(names[0]);

    private static FileNotFoundException Missing(string name) =>
        new($"{name} is not on the PATH. Install it, or leave its engine out with --engine.");
}
