namespace IconBlazor.Compiler.Exports.Jobs;

internal interface IProgressSink
{
    /// <summary>Returns what to call, from any thread, after each step; or null if nobody is watching.</summary>
    Action? Start(string activity, int steps);
}
