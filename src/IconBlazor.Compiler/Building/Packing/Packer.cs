using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Building.Packing;

/// <summary>Packs a project's compiled icons into the files that it serves. It writes nothing.</summary>
internal sealed class Packer(BuildRequest request, ProjectPlan plan, List<Diagnostic> diagnostics)
{
    private readonly Bundle _bundle = new();

    /// <summary>The icons of earlier builds.</summary>
    public IconCache? Cache { get; init; }

    /// <summary>The code point lock's new content, if icons were added to it.</summary>
    public byte[]? NewLock { get; private set; }

    public Bundle Pack(List<CompiledIcon> icons)
    {
        AddSprites(icons);
        AddFonts(icons);
        new IconStyles(_bundle, request, plan, Cache, diagnostics).AddToBundle();
        AddCarriedIcons();
        PageScript.AddTo(_bundle, request, plan);
        Notices.AddTo(_bundle, request, plan);
        return _bundle;
    }

    private void AddSprites(List<CompiledIcon> icons) =>
        _bundle.AddSvg(
            request is { Prune: false, PrunesInProduction: true } ? DebugShortcuts.EmbedUnnamedImages(icons, plan) : icons,
            request.SplitBytes,
            byTopFolder: request.IsDebug && DebugShortcuts.HasManyNamespaces(icons),
            isSeldomUsed: icon => request.Prune && plan.Named.IsOnlyMatched(icon.Name)
        );

    private void AddFonts(List<CompiledIcon> icons)
    {
        var codePoints = request.CodePointLock is { } path
            ? InputException.Guard(path, diagnostics, () => CodePointLock.Read(path)) ?? []
            : [];
        var pinned = codePoints.Count;
        var fonts = InputException.Guard(request.Project, diagnostics, () =>
        {
            if (request.CodePointLock is not null)
            {
                // Unused icons get a code point too, so that Debug and Release write the same lock file.
                var names = plan
                    .Index.Icons.Where(icon => (icon.Source.Settings.Mode ?? request.Mode) == IconMode.Font)
                    .Select(icon => icon.Source.Name);
                CodePoints.Assign(codePoints, names, request.Font.FirstCodePoint);
            }

            // Glyph data compresses only half as well as markup. With pruning off, a namespace is wanted whole.
            var bytesPerFont = request.Prune ? request.SplitBytes * 5 / 8 : int.MaxValue;
            return FontPart.Build(icons, request.Font with { CompressesFully = !request.IsDebug }, codePoints, bytesPerFont);
        });
        NewLock = request.CodePointLock is not null && codePoints.Count > pinned ? CodePointLock.Write(codePoints) : null;
        _bundle.AddFonts(fonts ?? [], request.Assembly);
    }

    private void AddCarriedIcons() =>
        _bundle.Inlined.AddRange(CarriedIcon.Compile(plan.Inlined.Select(name => plan.Index[name].Source), []));
}
