namespace IconBlazor.Build;

/// <summary>Hashes of what a run of the compiler read.</summary>
/// <param name="Icons">The icons, the settings, the list of code files and the compiler itself.</param>
/// <param name="Code">The files that are searched for names.</param>
internal sealed record InputStamps(string Icons, string Code)
{
    public static InputStamps Of(Request request, string compiler) =>
        new(Stamp.Of(request.Text, [compiler, .. request.Inputs]), Stamp.Of("", request.Scanned));
}
