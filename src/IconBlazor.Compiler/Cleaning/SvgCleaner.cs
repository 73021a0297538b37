using IconBlazor.Compiler.Cleaning.Colors;
using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Passes;
using IconBlazor.Compiler.Cleaning.Safety;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Markup.Reading;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>Takes an SVG down one of two routes. Both start by making it safe.</summary>
internal static class SvgCleaner
{
    private static readonly Action<Drawing>[] Safety = [RemoveUnsafe.Run, CheckPaths.Run, CheckReferences.Run];

    // The first five find out whether the rest can be trusted with the file, but any pass may decline it.
    private static readonly Action<Drawing>[] Passes =
    [
        InlineStyles.Run,
        ResolveSwitches.Run,
        ResolveViewBox.Run,
        KeepUnderstood.Run,
        CheckStructure.Run,
        WrapRoot.Run,
        ExpandUses.Run,
        ResolveLengths.Run,
        FlattenViewports.Run,
        NormalizeValues.Run,
        DropBrokenReferences.Run,
        PushDownPaint.Run,
        ConvertShapes.Run,
        GatherDefinitions.Run,
        ConvertMasksToClips.Run,
        DropIdleClips.Run,
        GatherDefinitions.Run,
        CollapseGroups.Run,
        MinifyPaths.Run,
        CollapseGroups.Run,
        HoistPaint.Run,
        RenameIds.Run,
        ReducedForm.Check,
    ];

    public static CleanIcon Clean(IconSource source, ICollection<Diagnostic> diagnostics) =>
        Clean(source.ReadText(), source.Settings.Colors, source.Path, diagnostics);

    public static CleanIcon Clean(string svg, ColorMode colors, string path, ICollection<Diagnostic> diagnostics)
    {
        var drawing = Read(svg, path, diagnostics);
        try
        {
            foreach (var pass in Passes)
            {
                pass(drawing);
            }

            Palette.Apply(drawing.Root, colors);
            return new ReducedIcon(drawing.Root)
            {
                Overflow = drawing.ReliesOnFrame ? 0 : drawing.Overflow,
                MayOverflow = drawing.MayOverflow,
                ReliesOnFrame = drawing.ReliesOnFrame,
            };
        }
        catch (NotUnderstoodException e)
        {
            // The passes have changed the tree, and what is unsafe has been reported.
            var icon = WrittenIcon.Create(Read(svg, path, []).Root, e.Message, colors);
            if (icon.Shortfall is { } problem)
            {
                diagnostics.Add(problem.At(path));
            }

            return icon;
        }
    }

    private static Drawing Read(string svg, string path, ICollection<Diagnostic> diagnostics)
    {
        var drawing = new Drawing(SvgReader.Read(svg), path, diagnostics, MakeSafe);
        MakeSafe(drawing);
        if (ColorScheme.Declared(drawing.Root) is not Schemes.Both and var scheme)
        {
            ColorScheme.SettleColors(drawing.Root, scheme);
        }

        return drawing;
    }

    private static void MakeSafe(Drawing drawing) => Array.ForEach(Safety, pass => pass(drawing));
}
