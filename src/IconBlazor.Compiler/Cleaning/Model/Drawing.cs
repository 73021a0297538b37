using IconBlazor.Compiler.Markup.Css;

namespace IconBlazor.Compiler.Cleaning.Model;

/// <summary>One icon on its way through the cleaning passes.</summary>
internal sealed class Drawing(SvgElement root, string path, ICollection<Diagnostic> diagnostics, Action<Drawing> clean, int embedding = 0)
{
    /// <summary>Less overflow than this share of the height is an editor's rounding.</summary>
    public const double LeastOverflow = 0.01;

    private readonly HashSet<string> _warned = [];
    private int _generatedIds;

    public SvgElement Root { get; } = root;

    public Box ViewBox { get; set; }

    /// <summary>What the file's percentages are of. It differs from <see cref="ViewBox"/> where that takes in the margins of the file's size.</summary>
    public Box Viewport { get; set; }

    /// <summary>How far the shapes reach past the viewBox, as a share of its height.</summary>
    public double Overflow { get; set; }

    /// <summary>Whether the box of any shape reaches past the viewBox. A shape that is turned may itself stay inside.</summary>
    public bool MayOverflow { get; set; }

    /// <summary>Whether a clip has been dropped because the viewBox cuts as much.</summary>
    public bool ReliesOnFrame { get; set; }

    public List<Keyframes> Keyframes { get; } = [];

    /// <summary>An animation may change any value, so passes that rely on values staying put leave such an icon alone.</summary>
    public bool IsAnimated { get; set; }

    /// <summary>How many <c>data:</c> URLs deep this drawing is.</summary>
    public int Embedding { get; } = embedding;

    /// <summary>Makes an embedded SVG safe.</summary>
    public void CleanEmbedded(SvgElement inner) => clean(new(inner, path, diagnostics, clean, Embedding + 1));

    public string NewId() => $"\u0001{_generatedIds++}";

    /// <summary>Elements that draw <paramref name="content"/> cut off at a box.</summary>
    public List<SvgElement> Clip(List<SvgElement> content, Box box)
    {
        var (id, frame) = (NewId(), box.ToRect());
        frame["visibility"] = "visible";
        return [new("clipPath") { ["id"] = id, Children = [frame] }, new("g") { ["clip-path"] = Reference.To(id), Children = content }];
    }

    public void Warn(Problem problem, int line)
    {
        if (_warned.Add(problem.Message))
        {
            diagnostics.Add(problem.At(path, line));
        }
    }

    public void WarnRemoved(string what, int line) => Warn(Problems.RemovedUnsafe(what), line);
}
