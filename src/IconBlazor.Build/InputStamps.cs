namespace IconBlazor.Build;

/// <summary>What differs from the last run that succeeded.</summary>
internal enum Change
{
    None,
    CodeOnly,
    Any,
}

internal sealed class InputStamps(Request request, string compiler)
{
    /// <summary>The icons, the settings, the list of code files and the compiler itself.</summary>
    public string Icons { get; } = Stamp.Of(request.Text, [compiler, .. request.Inputs]);

    public string Code { get; } = Stamp.Of("", request.Scanned);
}
