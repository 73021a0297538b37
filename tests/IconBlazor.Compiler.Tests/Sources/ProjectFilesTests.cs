using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Tests.Sources;

public class ProjectFilesTests
{
    [Fact]
    public void A_client_finds_its_server_among_neighbours_that_cannot_be_read()
    {
        using var folder = new TempFolder();
        var client = folder.Write("Client/Client.csproj", """<Project Sdk="Microsoft.NET.Sdk.BlazorWebAssembly" />""");
        var server = folder.Write(
            "Server/Server.csproj",
            """<Project Sdk="Microsoft.NET.Sdk.Web"><ProjectReference Include="..\Client\Client.csproj" /></Project>"""
        );
        folder.Write("Damaged/Damaged.csproj", [0x1f, 0x8b, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
        using var locked = File.Open(folder.Write("Locked/Locked.csproj", ""), FileMode.Open, FileAccess.Write, FileShare.None);

        Assert.Equal([server], ProjectFiles.ServersOf(client));
        Assert.Empty(ProjectFiles.Below(folder["Gone"], depth: 1));
    }
}
