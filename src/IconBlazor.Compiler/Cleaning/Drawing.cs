using IconBlazor.Compiler.Css;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>One icon on its way through the cleaning passes.</summary>
internal sealed class Drawing(SvgElement root, string path, ICollection<Diagnostic> diagnostics, int embedding = 0)
{
    private readonly HashSet<string> _warned = [];
    private int _generatedIds;

    public SvgElement Root { get; } = root;

    public Box ViewBox { get; set; }

    public List<Keyframes> Keyframes { get; } = [];

    /// <summary>An animation may change any value, so passes that rely on values staying put leave such an icon alone.</summary>
    public bool IsAnimated { get; set; }

    /// <summary>How many <c>data:</c> URLs deep this drawing is.</summary>
    public int Embedding { get; } = embedding;

    public Drawing Embed(SvgElement inner) => new(inner, path, diagnostics, Embedding + 1);

    public string NewId() => $"\u0001{_generatedIds++}";

    public void Warn(DiagnosticCode code, string message, int line)
    {
        if (_warned.Add(message))
        {
            diagnostics.Add(Diagnostic.Warning(code, message, path, line));
        }
    }

    public void WarnRemoved(string what, int line) =>
        Warn(DiagnosticCode.UnsafeContentRemoved, $"Removed {what}: an icon may not run code or load other files. Delete it from the file to end this warning.", line);
}
