using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>An icon that is safe. Sprites, fonts and exports all start here, and change only copies of it.</summary>
internal abstract class CleanIcon(SvgElement root, Box viewBox)
{
    /// <summary>The tree of the icon as a file of its own.</summary>
    public SvgElement Root { get; } = root;

    public Box ViewBox { get; } = viewBox;

    public abstract IReadOnlyList<string> Colors { get; }

    /// <summary>What the icon has that keeps it from being optimised; null if it is optimised. It completes "it needs …".</summary>
    public virtual string? Need => null;

    /// <summary>Whether it takes a colour or a preference from the page.</summary>
    public abstract bool FollowsPage { get; }

    /// <summary>Whether the page or the <c>Color</c> parameter must reach it, so that it cannot be an image.</summary>
    public abstract bool BelongsInPage { get; }

    /// <summary>How far it reaches past its viewBox, as a share of its height.</summary>
    public double Overflow { get; init; }

    /// <summary>Whether it may have ink outside its viewBox, which the file does not clip.</summary>
    public bool MayOverflow { get; init; }

    /// <summary>Whether the file clips its ink at the viewBox, and cleaning has left that to the element around it.</summary>
    public bool ReliesOnFrame { get; init; }

    /// <summary>The icon with each colour replaced, and then with those that <paramref name="mode"/> picks following the text.</summary>
    public abstract CleanIcon Recolored(Func<string, string> paint, ColorMode mode);

    /// <summary>A tree whose content can stand in a page. Its ids start with the placeholder.</summary>
    public abstract SvgElement ForPage();

    /// <summary>The same, with colours and stroke widths that answer to CSS variables.</summary>
    public abstract SvgElement WithVariables();

    public string ToDocument() => SvgWriter.WriteDocument(Root);
}
