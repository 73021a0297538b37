#nullable enable

namespace IconBlazor.Testing;

internal static class NuGetConfig
{
    /// <summary>Packages from <paramref name="feed"/> go to a folder of their own; all others come from the user's cache if they are there.</summary>
    public static string For(string feed, string packages) =>
        $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{packages}" /></config>
              <packageSources><add key="local" value="{feed}" /></packageSources>
              <fallbackPackageFolders><add key="user" value="{UserCache}" /></fallbackPackageFolders>
            </configuration>
            """;

    private static string UserCache =>
        Environment.GetEnvironmentVariable("NUGET_PACKAGES")
        ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
}
