using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

/// <summary>The id, severity and wording of every diagnostic. This part has those of the build and its hosts.</summary>
internal static partial class Problems
{
    public static Problem CompilerStopped(string cause) => Error(CompilerFailed, $"The icon compiler did not finish: {cause}");

    public static Problem CompilerCrashed(Exception fault) =>
        Error(
            CompilerFailed,
            $"IconBlazor failed on this icon ({fault.GetType().Name}: {fault.Message}). Please report it, with the file."
        );

    public static Problem BadSetting(string setting, string value, string advice) =>
        Error(InvalidSetting, $"{setting} is '{value}'. {advice}");

    public static Problem BadFontSetting(string setting, string rule) => Error(InvalidSetting, $"The font's {setting} must {rule}.");

    public static Problem MissingSet() =>
        Error(InvalidSetting, "This icon set does not exist. Correct its path; if it is an npm package, run 'npm install'.");

    public static Problem GlyphHasNoStroke(string name) =>
        Warning(
            StrokeWidthOnGlyph,
            $"StrokeWidth cannot change '{name}', which is drawn by a font. Remove StrokeWidth, or set Mode=\"Sprite\" on the icon's IconSet."
        );

    public static Problem FontsNotLinked() =>
        Warning(MissingIconHead, "Some icons are drawn by fonts, and nothing links their style sheet. Add <IconHead /> to App.razor.");

    public static Problem OutOfCodePoints(string space) =>
        Error(
            LimitExceeded,
            $"The namespace '{space}' has run out of private-use code points. Move some of its icons to another namespace."
        );

    public static Problem NotServed(string url, int others, string sdk) =>
        Error(
            AssetNotServed,
            $"The icon file '{url}'{(others > 0 ? $" and {others} more" : "")} did not become a static web asset, so browsers would get a 404. "
                + $"Either the project removes or moves it, or IconBlazor does not know the .NET SDK {sdk}. "
                + "Update IconBlazor, or set IconBlazorMode to Inline, which needs no files."
        );

    public static Problem TagNeedsHelper(string tag) =>
        Warning(
            TagWithoutHelper,
            $"<{tag}> goes to the page as plain HTML, which draws nothing. Add the package IconBlazor.TagHelpers, "
                + "and the line '@addTagHelper *, IconBlazor.TagHelpers' to _ViewImports.cshtml."
        );

    public static Problem BlankOffline(string extensions, string correctedLine) =>
        Warning(
            NotCachedOffline,
            $"This service worker does not cache {extensions} files, so icons will be blank offline. Change this line to: {correctedLine}"
        );

    private static Problem Error(DiagnosticCode code, string message) => new(code, IsError: true, message);

    private static Problem Warning(DiagnosticCode code, string message) => new(code, IsError: false, message);
}
