namespace IconBlazor.Shared;

/// <summary>Something wrong, with its cause and its fix. <see cref="Problems"/> makes each one.</summary>
internal sealed record Problem(DiagnosticCode Code, bool IsError, string Message)
{
    public Diagnostic At(string path, int line = 0, int column = 0) => new(Code, IsError, Message, path, line, column);
}
