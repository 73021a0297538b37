namespace IconBlazor.Shared;

/// <summary>A <see cref="Problem"/> at a place in the user's files. A line of 0 means the whole file.</summary>
internal sealed record Diagnostic(DiagnosticCode Code, bool IsError, string Message, string Path, int Line = 0, int Column = 0)
{
    public string Id => IdOf(Code);

    public static string IdOf(DiagnosticCode code) => $"IB{(int)code:0000}";

    /// <summary>As a warning, if the problem is confined to one icon file, which can then be left out.</summary>
    public Diagnostic Skipped() =>
        IsError && Code is <= DiagnosticCode.InvalidCollection or DiagnosticCode.InvalidName
            ? this with
            {
                IsError = false,
                Message = Message + " It is skipped.",
            }
            : this;

    /// <summary>The canonical MSBuild form, which editors and CI logs turn into links.</summary>
    public override string ToString()
    {
        var position = Line == 0 ? "" : $"({Line},{Math.Max(Column, 1)})";
        return $"{Path}{position}: {(IsError ? "error" : "warning")} {Id}: {Message}";
    }
}
