using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

// The iconblazor command and its exports.
internal static partial class Problems
{
    public static Problem NoProject() =>
        Error(InvalidSetting, "There is no C# project here. Run this in a Blazor project's folder, or name one.");

    public static Problem NoProjectAbove(string option) =>
        Error(InvalidSetting, $"There is no project in this folder or above it. Run the command in one, or give {option}.");

    public static Problem EmptyList() =>
        Error(InvalidSetting, "This file lists no name, so there is nothing to check. Write one icon name on each line.");

    public static Problem BuildFailed(string failure) =>
        Error(InvalidSetting, $"The project does not build. Correct the errors that follow. {failure}");

    public static Problem SeveralProjects() => Error(InvalidSetting, "There are several projects in this folder. Name one of them.");

    public static Problem ProjectDoesNotLoad(string failure) =>
        Error(
            InvalidSetting,
            $"The project could not be read. It must restore, and reference the IconBlazor package, which 'iconblazor init' adds. {failure}"
        );

    public static Problem PackageNotAdded(string failure) =>
        Error(DownloadFailed, $"The IconBlazor package could not be added. Check the project's package sources. {failure}");

    public static Problem SetNotDownloaded(string failure) =>
        Error(DownloadFailed, $"The set could not be downloaded. Check the set's name, and your npm settings. {failure}");

    public static Problem NotDownloaded(string cause) =>
        Error(DownloadFailed, $"The address could not be downloaded: {cause} Check the address, or download the file and import that.");

    public static Problem BadBoxes() =>
        Error(
            InvalidSetting,
            "This is not a file of boxes. Write a JSON object that gives x, y, width and height for an icon's name or for *, as in { \"*\": \"0 -64 1024 1024\" }."
        );

    public static Problem PackageHasNoSet(string package) =>
        Error(DownloadFailed, $"{package} does not hold an Iconify set. Check the set's name.");

    public static Problem TooHeavy(long bytes, double budget, string largest) =>
        Error(
            OverBudget,
            $"The icons weigh {bytes:N0} bytes, and the budget is {budget:N0}. Ship fewer, or simplify the largest: {largest}."
        );

    public static Problem BadTemplate(string cause) => Error(InvalidSetting, $"The template is not valid Liquid: {cause}. Correct it.");

    public static Problem UnknownValue(string name, string hint) =>
        Warning(InvalidSetting, $"The template uses '{name}', which is not a template value, so it is empty.{hint}");

    public static Problem ColorNotFound(string color) =>
        Warning(InvalidSetting, $"No icon has the colour {color}, so --replace-color replaces nothing. Check the colour.");

    public static Problem RenamesNothing(string option) =>
        Warning(InvalidSetting, $"{option} matches no icon, so it renames nothing. Check it against the names.");

    public static Problem BadNames(string cause) =>
        Error(
            InvalidSetting,
            $"The glyphs cannot be named from this file. {cause} Use the font's style sheet, a JSON map or an IcoMoon selection."
        );

    public static Problem BadConfig(string cause) => Error(InvalidSetting, cause);

    public static Problem HookFailed(string failure) =>
        Error(InvalidSetting, $"The command of --filter or --after failed. Correct that command. {failure}");

    public static Problem OtherExportsFile(string source) =>
        Error(
            WouldOverwrite,
            $"The export of '{source}' wrote this file, and this one would replace it. Give both sources to one export, or choose another folder. "
                + "If this export takes the place of that one, add --replace."
        );

    public static Problem UsersFile() =>
        Error(WouldOverwrite, "This file is yours, or you have edited it, so it is left as it is. Move it, or overwrite it with --force.");

    public static Problem NotAnAddedSet() =>
        Error(
            WouldOverwrite,
            "This file was not written by 'iconblazor add', so it is left as it is. Move it, or overwrite it with --force."
        );

    public static Problem NotAPreview() =>
        Error(
            WouldOverwrite,
            "This file is not a preview, so it is left as it is. Choose another with --out, or overwrite it with --force."
        );

    public static Problem OutsideOutput(string name) =>
        Error(
            WouldOverwrite,
            $"'{name}' would be written outside the output folder, through a link. Remove the link, or choose another folder."
        );

    public static Problem NotInFont(string name, string reason) =>
        Warning(ExportFallsShort, $"'{name}' is not in the font, because {reason}. Its CSS class shows it as an image.");

    public static Problem MayNotBeDrawn(string name, string need) =>
        Warning(
            ExportFallsShort,
            $"'{name}' needs {need}, which only a browser is sure to draw right. Look at the picture. Text is left out, so convert it to outlines."
        );

    public static Problem FontInShadowRoot(string name) =>
        Warning(
            ExportFallsShort,
            $"'{name}' brings a font of its own, which browsers do not load inside a custom element. Convert its text to outlines."
        );

    public static Problem NotCropped(string name, string need) =>
        Warning(ExportFallsShort, $"'{name}' needs {need}, so only a browser could tell where its drawing ends. It keeps its viewBox.");

    public static Problem NotForExternalSprite(string name, string need) =>
        Warning(
            ExportFallsShort,
            $"'{name}' takes a colour from the page and needs {need}, which some browsers drop from an external sprite. "
                + "Export with --inline and paste the sprite in the page, or with --colors keep."
        );
}
