using IconBlazor.Compiler.Cleaning.Model;
using IconBlazor.Compiler.Cleaning.Passes;

namespace IconBlazor.Compiler.Cleaning;

/// <summary>Reduces any SVG to the form that <see cref="ReducedForm"/> describes.</summary>
internal static class SvgCleaner
{
    private static readonly Action<Drawing>[] Passes =
    [
        ResolveSwitches.Run,
        InlineStyles.Run,
        ResolveViewBox.Run,
        RemoveUnlisted.Run,
        WrapRoot.Run,
        DropInvalidClipContent.Run,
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

    public static void Clean(Drawing drawing)
    {
        foreach (var pass in Passes)
        {
            pass(drawing);
        }
    }
}
