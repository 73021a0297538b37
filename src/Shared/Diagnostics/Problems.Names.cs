using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

// Names, and the code that uses them.
internal static partial class Problems
{
    public static Problem NoSuchIcon(string name, string hint, bool canBeAdded) =>
        Error(
            UnknownIcon,
            $"There is no icon '{name}'.{hint} To add it, "
                + (canBeAdded ? $"run 'iconblazor add {name}'." : $"save it as Icons/{name.Replace(':', '/')}.svg.")
        );

    public static Problem DroppedConstant(string name) =>
        Error(
            NotShipped,
            $"The code uses the icon '{name}', but this build does not ship it. Add <IconKeep Include=\"{name}\" /> to the project file."
        );

    public static Problem FoundTooLate(string word) =>
        Warning(
            NotShipped,
            $"'{word}' draws nothing. Only generated code names it, and this build asks for its static web assets before it compiles. "
                + "Write it in a file that an IconScan item names."
        );

    public static Problem NotSearched(string cause) =>
        Warning(
            UnreadableFile,
            $"This file was not searched for icon names, so its icons may be missing. {cause} Correct the file, or its IconScan item."
        );

    public static Problem BadTags(string cause) =>
        Warning(
            UnreadableFile,
            $"This file's tags cannot be read, so a search will not find icons by them. {cause} Write a JSON object that gives a list of words for each icon."
        );

    public static Problem ListedButDropped(string name) =>
        Error(
            NotShipped,
            $"The icon '{name}' is not in the Release build, because no code names it. Add <IconKeep Include=\"{name}\" /> to the project file."
        );

    public static Problem DroppedByClient(string name, string component, string client) =>
        Error(
            NotInClient,
            $"<{component}> runs in the browser, where '{name}' is not shipped, because {client} does not name it. "
                + $"Add <IconKeep Include=\"{name}\" /> to the project file of {client}, and move the icon there if it is this project's own."
        );

    public static Problem MayBeDroppedByClient(List<string> names, string component, string parameter, string client) =>
        Warning(
            MayNotBeInClient,
            $"<{component}> runs in the browser, and its {parameter} may carry a name that {client} does not ship: "
                + $"{string.Join(", ", names.Take(5))}{(names.Count > 5 ? $" or {names.Count - 5} more" : "")}. If it can, add "
                + $"<IconKeep Include=\"{names[0]}\" /> and so on to the project file of {client}, and move the icons there if they are this project's own. "
                + "If it cannot, add this warning to NoWarn."
        );

    public static Problem SeveralLibraries(string name, string[] libraries) =>
        Warning(
            AmbiguousIcon,
            $"{string.Join(" and ", libraries)} each have an icon '{name}', and this project draws the one from {libraries[libraries.Length - 1]}. "
                + $"Save the one that you mean under another name, or as Icons/{name.Replace(':', '/')}.svg to replace both."
        );

    public static Problem HiddenCaller(string name, string library) =>
        Warning(
            AmbiguousIcon,
            $"Several libraries have an icon '{name}'. {library} calls IconCatalog in a file that uses AggressiveInlining, and in WebAssembly "
                + $"an inlined call can get another library's icon. Remove that attribute in {library}, or rename its icon."
        );

    public static Problem NameForMarkup(string parameter, string constant) =>
        Warning(
            NameInMarkupSlot,
            $"MudBlazor's {parameter} takes markup, and draws nothing for a name. Write {constant.Replace("IconNames.", "IconSvg.")}."
        );

    public static Problem NearMiss(string kind, string wrong, string right) =>
        Warning(
            NearlyAnIcon,
            $"No icon has the {kind} '{wrong}'. Did you mean '{right}'? If the {kind} is your own, add IB0031 to NoWarn."
        );

    public static Problem BlankClass(string name, string set) =>
        Warning(
            NearlyAnIcon,
            $"The class '{name}' draws nothing: the set '{set}' has no such icon, and the project's CSS has no rule for it. Use the class of an "
                + "existing icon, or add an IconAlias for this name. To keep every class of the app's old font, use that font as an IconSet with Names."
        );

    public static Problem HelperClass(string name) =>
        Warning(
            NearlyAnIcon,
            $"The class '{name}' has no effect, because it is a helper class of the icon font's style sheet and not an icon. To keep it, copy "
                + "its rule from that style sheet into your own CSS, or use the font as an IconSet with that style sheet as its Names."
        );

    public static Problem UncoveredStyle(string name, string style) =>
        Warning(
            NearlyAnIcon,
            $"The class '{name}' asks for Font Awesome's {style} style, which no IconClasses item covers. The icon is drawn in another style, or not "
                + "at all. <IconClasses Include=\"fa7\" Prefix=\"fa-\" /> covers solid, regular and brands. For another style, add an item for "
                + $"its set, with With=\"{name}\"."
        );

    public static Problem ClassesOfNothing(string set, string hint) =>
        Warning(
            UnmatchedKeep,
            $"The IconClasses item '{set}' matches no icon, so its classes draw nothing.{hint} Set Include to a namespace of the project's icons, "
                + "or add the set's package."
        );

    public static Problem BadClassPrefix(string set) =>
        Error(
            InvalidSetting,
            $"The IconClasses '{set}' needs a Prefix with no space in it, such as Prefix=\"{set}-\", or Prefix=\"none\"."
        );

    public static Problem PrefixNotUsed(string set, string prefix) =>
        Warning(
            UnmatchedKeep,
            $"The IconClasses item '{set}' draws nothing: no class in the code is '{prefix}' followed by the name of one of its icons. Correct its "
                + "Prefix, or list the classes in an IconKeep item."
        );

    public static Problem NamesWithoutFont() =>
        Error(
            InvalidCollection,
            "This IconSet has Names, but it is not an SVG font, an IcoMoon file or an iconfont.cn script. Set Include to the font's .svg file, or remove Names."
        );

    public static Problem SameVariable(string variable, string first, string second) =>
        Error(
            DuplicateName,
            $"The variable '{variable}' could be '{first}' or '{second}'. Add an IconAlias for the one that you mean, and use that."
        );

    public static Problem StylesNotLinked() =>
        Warning(
            MissingIconHead,
            "Some icons are CSS classes or variables, and nothing links their style sheet. Add <IconHead /> to App.razor."
        );

    public static Problem DefaultStrokeOnGlyphs() =>
        Warning(
            StrokeWidthOnGlyph,
            "IconBlazorDefaultStrokeWidth cannot change icons that are drawn by a font. Remove it, or use sprites."
        );

    public static Problem NotInSet(string name, string hint) => Error(UnknownIcon, $"The set has no icon '{name}'.{hint}");

    public static Problem KeepsNothing(string pattern, string hint) =>
        Warning(UnmatchedKeep, $"The IconKeep item '{pattern}' matches no icon.{hint} Correct it, or remove it.");

    public static Problem SelectsNothing(string pattern, string hint) =>
        Error(UnmatchedKeep, $"'{pattern}' matches no icon.{hint} Correct the pattern.");

    public static Problem UnusableName(string name) =>
        Error(
            InvalidName,
            $"'{name}' is not a usable icon name: each part needs a letter or a digit, and the whole may have 200 characters. Rename it."
        );

    public static Problem SameName(string name, string first, string second) =>
        Error(
            DuplicateName,
            $"Two icons have the name '{name}': one in {first}, and one in {second}. Rename one, or move it to another folder."
        );

    public static Problem UnusableAlias(string alias) => BadAlias(alias, "is not a usable name. Give each part of it a letter or a digit.");

    public static Problem AliasHidesIcon(string alias, string file) => BadAlias(alias, $"is also the name of {file}. Rename one of them.");

    public static Problem AliasLoops(string alias) => BadAlias(alias, "leads back to itself. Set For to an icon's name.");

    public static Problem AliasLeadsNowhere(string alias, string target, string hint) =>
        BadAlias(alias, $"is for '{target}', which is not an icon.{hint}");

    public static Problem IconInServer(string name, string file) =>
        Error(
            UnknownIcon,
            $"The icon '{name}' is in the server project, which a WebAssembly client cannot draw from. "
                + $"Move {file} to the same place in this project. The server can still name it there."
        );

    private static Problem BadAlias(string alias, string cause) => Error(InvalidAlias, $"The IconAlias '{alias}' {cause}");
}
