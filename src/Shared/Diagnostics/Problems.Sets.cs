using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

// Folders, files of many icons, and the files that IconBlazor stores.
internal static partial class Problems
{
    public static Problem LinkLoops() => SkippedLink("leads to a folder that is being read already, as in a loop");

    public static Problem LinkIsBroken() => SkippedLink("leads nowhere or round in a loop");

    public static Problem NoIcons() =>
        Error(InvalidCollection, "There are no icons here. Give a folder of SVG files, or a file of many icons.");

    public static Problem BadSelection(string cause) =>
        Error(InvalidCollection, $"This is not a valid IcoMoon selection: {cause} Download selection.json from IcoMoon again.");

    public static Problem BadIcoMoonProject(string cause) =>
        Error(
            InvalidCollection,
            $"This IcoMoon project cannot be read. {cause} Use the SVG files of IcoMoon's download, or its font as an IconFont."
        );

    public static Problem NotASet() =>
        Error(
            InvalidCollection,
            "The file is not a set of icons. Use SVG files, a sprite sheet, an SVG font, Iconify JSON or an iconfont.cn script."
        );

    public static Problem MalformedJson(string cause) =>
        Error(InvalidCollection, $"The file is not valid JSON: {cause} Correct it, or download the set again.");

    public static Problem NotIconify() =>
        Error(
            InvalidCollection,
            "The file is not an Iconify set, which has a \"prefix\" string and an \"icons\" object. Use the set's icons.json."
        );

    public static Problem IconifyAliasIsLost(string name) =>
        Error(InvalidCollection, $"The alias leads to '{name}', which is missing or part of a cycle. Correct its \"parent\".");

    public static Problem BadIconifyEntry() =>
        Error(
            InvalidCollection,
            "An icon needs a \"body\" string, an alias a \"parent\" string, and sizes must be numbers. Correct the entry."
        );

    public static Problem ScriptIsCutShort() =>
        Error(InvalidCollection, "The script's <svg> string is cut short. Download the script again.");

    public static Problem ScriptHasNoIds() => Error(InvalidCollection, "No symbol in the script has an id. Download the script again.");

    public static Problem Damaged(string kind, bool isJson) =>
        Error(
            InvalidStoredFile,
            $"The {kind} is damaged: {(isJson ? "a part is missing or has the wrong type" : "it is not valid JSON")}. Restore it from where it came from."
        );

    public static Problem TooNew(string kind, int format, int newest) =>
        Error(InvalidStoredFile, $"The {kind} has format {format}, and this IconBlazor reads up to format {newest}. Update IconBlazor.");

    public static Problem BadCodePoint(string name) =>
        Error(
            InvalidStoredFile,
            $"'{name}' has no private-use code point. Give it one in hexadecimal, such as \"E000\", or remove its line."
        );

    public static Problem PinnedTwice(string name) => Error(InvalidStoredFile, $"'{name}' is listed twice. Remove one of its lines.");

    public static Problem SharedCodePoint(string name, string other, int codePoint) =>
        Error(InvalidStoredFile, $"'{name}' and '{other}' share {codePoint:X}, as after a merge. Remove the line of the newer icon.");

    private static Problem SkippedLink(string cause) =>
        Warning(LinkSkipped, $"This link {cause}, and is skipped. Remove it, or point it elsewhere.");
}
