using System.CommandLine;
using System.Globalization;
using IconBlazor.Compiler.Exports.Formats;
using IconBlazor.Compiler.Exports.Jobs;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Cli.Commands;

/// <summary>The options that shape an export's names, colours and files.</summary>
internal sealed class FormatOptions
{
    private const string Words = "letters, digits, dashes and underscores";

    private readonly Option<string> _name = new Option<string>("--name")
    {
        Description = "The set's name: of its files, its font and its Iconify prefix.",
        DefaultValueFactory = _ => "icons",
    }.Require(name => IconName.Normalize(name).Any(char.IsLetterOrDigit), "a name with a letter or a digit");
    private readonly Option<string> _prefix = new Option<string>("--prefix") { Description = "A word before each name." }.Require(
        IsWord,
        Words
    );
    private readonly Option<string> _suffix = new Option<string>("--suffix") { Description = "A word after each name." }.Require(
        IsWord,
        Words
    );
    private readonly Option<NameCase?> _case = new Option<NameCase?>("--case")
    {
        Description = "How names are spelled.",
        HelpName = "kebab|snake|camel|pascal|upper",
    }.Require(text => text.All(char.IsLetter), "a name");
    private readonly Option<ColorMode> _colors = new Option<ColorMode>("--colors")
    {
        Description = "What follows the text colour: black icons (auto), everything (current) or only currentColor (keep).",
        HelpName = "auto|current|keep",
    }.Require(text => text.All(char.IsLetter), "a name");
    private readonly Option<string[]> _replace = new Option<string[]>("--replace-color")
    {
        Description = "Replace one colour with another.",
        HelpName = "from=to",
    }.Require(pair => pair.Split('=') is [var from, var to] && IsColor(from) && IsColor(to), "two opaque colours, such as #f00=teal");
    private readonly Option<bool> _crop = new("--crop") { Description = "Shrink each viewBox to its drawing." };
    private readonly Option<bool> _inline = new("--inline") { Description = "sprite: one sprite to paste in a page." };
    private readonly Option<int?> _split = new Option<int?>("--split")
    {
        Description = "sprite: split a namespace past this many kB.",
    }.Require(text => IsBetween(text, 1, 1_000_000), "a size in kB");
    private readonly Option<bool> _base64 = new("--base64") { Description = "font: put the font inside the CSS." };
    private readonly Option<string> _lock = new("--lock") { Description = "font: a file that pins code points." };
    private readonly Option<int?> _unitsPerEm = new("--units-per-em")
    {
        Description = "font: the grid of an icon's height. [default: 960]",
    };
    private readonly Option<int?> _ascent = new("--ascent") { Description = "font: in font units." };
    private readonly Option<int?> _descent = new("--descent") { Description = "font: in font units." };
    private readonly Option<string> _firstCodePoint = new Option<string>("--first-code-point")
    {
        Description = "font: in hexadecimal.",
        DefaultValueFactory = _ => "E000",
    }.Require(text => Hexadecimal(text) is { Length: > 0 and <= 6 } digits && digits.All(char.IsAsciiHexDigit), "hexadecimal digits");
    private readonly Option<string[]> _sizes = new Option<string[]>("--size", "--sizes")
    {
        Description = "png, webp: heights in pixels, such as 16,32. [default: 24]",
    }.Require(list => list.Split(',').All(IsSize), $"whole numbers up to {PictureFormat.MaxSide / 4}");
    private readonly Option<string[]> _densities = new Option<string[]>("--density")
    {
        Description = "png, webp: pixel densities, such as 1,2. [default: 1]",
    }.Require(list => list.Split(',').All(density => IsBetween(density.TrimEnd('x').TrimStart('@'), 0.25, 4)), "numbers from 0.25 to 4");
    private readonly Option<string[]> _variants = new Option<string[]>("--color")
    {
        Description = "png, webp: a colour variant, with or without a label.",
        HelpName = "[label=]color",
    }.Require(variant => variant.Split('=') is { Length: <= 2 } parts && IsColor(parts[^1]), "an opaque colour, such as red or dark=#fff");
    private readonly Option<bool> _map = new("--map") { Description = "ts: one map, in place of a constant for each icon." };
    private readonly Option<bool> _perIcon = new("--per-icon")
    {
        Description = "ts: a file for each icon, an index, and a map that loads them lazily.",
    };
    private readonly Option<bool> _objects = new("--objects") { Description = "ts: { name, data } objects in place of strings." };
    private readonly Option<bool> _javaScript = new("--javascript", "--js")
    {
        Description = "Components, ts: JavaScript and .d.ts files in place of TypeScript.",
    };
    private readonly Option<string> _importExtension = new Option<string>("--import-extension")
    {
        Description = "Components, ts: what imports end in. The default follows the nearest tsconfig.json.",
        HelpName = "js|none",
    }.Require(text => text is "js" or ".js" or "none", "js or none");

    private readonly Option<string> _template = new("--template") { Description = "Components: your own Liquid template." };
    private readonly Option<string> _indexTemplate = new("--index-template")
    {
        Description = "Components: your own Liquid template for the index.",
    };

    private static IEnumerable<string> FormatsWithImports => ComponentFormat.Extensions.Keys.Except(["razor"]).Append("ts");

    private (Option Option, IEnumerable<string>? Formats)[] All =>
        [
            (_name, null),
            (_prefix, null),
            (_suffix, null),
            (_case, null),
            (_colors, null),
            (_replace, null),
            (_crop, null),
            (_inline, ["sprite"]),
            (_split, ["sprite"]),
            (_base64, ["font"]),
            (_lock, ["font"]),
            (_unitsPerEm, ["font"]),
            (_ascent, ["font"]),
            (_descent, ["font"]),
            (_firstCodePoint, ["font"]),
            (_sizes, ["png", "webp"]),
            (_densities, ["png", "webp"]),
            (_variants, ["png", "webp"]),
            (_map, ["ts"]),
            (_template, ComponentFormat.Extensions.Keys),
            (_indexTemplate, ComponentFormat.Extensions.Keys),
            (_perIcon, ["ts"]),
            (_objects, ["ts"]),
            (_javaScript, ComponentFormat.Extensions.Keys.Except(["razor", "angular"]).Append("ts")),
            (_importExtension, FormatsWithImports),
        ];

    public void AddTo(Command command) => Array.ForEach(All, entry => command.Add(entry.Option));

    /// <summary>An option that the format would ignore is more likely a mistake.</summary>
    public string? FindMisuse(ParseResult arguments, string format) =>
        All.Where(entry => entry.Formats?.Contains(format) == false && arguments.GetResult(entry.Option) is { Implicit: false })
            .Select(entry => $"{entry.Option.Name} does not apply to --format {format}.")
            .FirstOrDefault();

    public ExportOptions Apply(ParseResult arguments, ExportOptions options)
    {
        IReadOnlyList<double>? Numbers(Option<string[]> option) =>
            arguments.GetValue(option) is { Length: > 0 } lists
                ? Compiler.Markup.Numbers.ParseList(string.Join(',', lists).Replace("x", "").Replace("@", ""))
                : null;

        return options with
        {
            SetName = arguments.GetRequiredValue(_name),
            Prefix = arguments.GetValue(_prefix),
            Suffix = arguments.GetValue(_suffix),
            Case = arguments.GetValue(_case),
            Colors = arguments.GetValue(_colors),
            Replacements = [.. (arguments.GetValue(_replace) ?? []).Select(pair => pair.Split('=')).Select(ToReplacement)],
            Crop = arguments.GetValue(_crop),
            Single = arguments.GetValue(_inline) || arguments.GetValue(_base64) || arguments.GetValue(_map),
            SplitBytes = 1000 * arguments.GetValue(_split) ?? int.MaxValue,
            Sizes = Numbers(_sizes) ?? options.Sizes,
            Densities = Numbers(_densities) ?? options.Densities,
            Variants = arguments.GetValue(_variants) is { Length: > 0 } variants
                ? [.. variants.Select(ColorVariant.Parse)]
                : options.Variants,
            CodePointLock = arguments.GetValue(_lock),
            JavaScript = arguments.GetValue(_javaScript),
            ImportExtension = arguments.GetValue(_importExtension) is { } extension
                ? extension == "none"
                    ? ""
                    : ".js"
                : null,
            PerIcon = arguments.GetValue(_perIcon),
            Objects = arguments.GetValue(_objects),
            Template = arguments.GetValue(_template),
            IndexTemplate = arguments.GetValue(_indexTemplate),
            Font = options.Font with
            {
                Family = arguments.GetRequiredValue(_name),
                UnitsPerEm = arguments.GetValue(_unitsPerEm) ?? options.Font.UnitsPerEm,
                RequestedAscent = arguments.GetValue(_ascent),
                RequestedDescent = arguments.GetValue(_descent),
                FirstCodePoint = int.Parse(
                    Hexadecimal(arguments.GetRequiredValue(_firstCodePoint)),
                    NumberStyles.HexNumber,
                    CultureInfo.InvariantCulture
                ),
            },
        };
    }

    private static ColorReplacement ToReplacement(string[] pair) => new(Adjustments.ParseColor(pair[0])!, Adjustments.ParseColor(pair[1])!);

    private static string Hexadecimal(string text) => text.ToUpperInvariant().Replace("0X", "").Replace("U+", "");

    private static bool IsSize(string text) => text.All(char.IsAsciiDigit) && IsBetween(text, 1, PictureFormat.MaxSide / 4);

    private static bool IsWord(string text) => text.All(c => char.IsLetterOrDigit(c) || c is '-' or '_');

    private static bool IsColor(string text) => !text.Contains(';') && Adjustments.ParseColor(text) is not null;

    private static bool IsBetween(string text, double least, double most) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most;
}
