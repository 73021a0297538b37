using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

// The fonts of IconFont items.
internal static partial class Problems
{
    public static Problem DamagedFont(string cause) =>
        Error(InvalidFont, $"The font cannot be read, because {cause}. Download it again, or remove it from the IconFont items.");

    public static Problem FontNotCut(string cause) =>
        Warning(
            DiagnosticCode.FontNotCut,
            $"The whole font is published, because {cause}. Remove it from the IconFont items to end this warning."
        );

    public static Problem NoSuchFont(string item) =>
        Warning(
            DiagnosticCode.FontNotCut,
            $"The IconFont item '{item}' cuts nothing: it matches no font that a published style sheet has an @font-face rule for. "
                + "Use the file's path, as in wwwroot/fonts/icons.woff2, or its URL, as in _content/Package/icons.woff2."
        );

    public static Problem SheetIsPinned(string holder) =>
        Warning(
            DiagnosticCode.FontNotCut,
            $"This style sheet still loads the whole font, because {holder} holds a hash of it that would become wrong. "
                + "Remove the integrity attribute. For a service worker of another project, remove the font from the IconFont items."
        );
}
