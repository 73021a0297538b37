using System.Globalization;
using IconBlazor.Cli.Commands;
using IconBlazor.Cli.Display;
using IconBlazor.Cli.Startup;
using IconBlazor.Cli.Watching;
using IconBlazor.Compiler.Delivery;

return (PrecompiledContext.FindEntryPoint() ?? Run)(args);

static int Run(string[] args)
{
    // Messages and output are the same on every machine.
    CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

    if (args is ["export", ..])
    {
        WarmUp.Start();
    }

    // Builds skip the command-line parser, whose start-up they would pay on every edit.
    return args switch
    {
        ["msbuild", "watch", var request, var owner] => IconWatcher.Run(request, int.Parse(owner, CultureInfo.InvariantCulture)),
        ["msbuild", var command, var request] => MsBuildEntry.Run(command, request),
        _ => CommandLine.Run(args, Terminal.OfProcess()),
    };
}
