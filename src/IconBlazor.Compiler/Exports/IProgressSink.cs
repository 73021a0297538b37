namespace IconBlazor.Compiler.Exports;

internal interface IProgressSink
{
    /// <summary>Returns what to call, from any thread, after each step; or null if nobody is watching.</summary>
    Action? Start(string activity, int steps);
}
