using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Fonts.Cutting;
using IconBlazor.Compiler.Markup.Css;
using IconBlazor.Compiler.Usage.Words;

namespace IconBlazor.Compiler.Building.Fonts;

/// <summary>What an app draws with one font.</summary>
internal sealed class FontUse
{
    private readonly FontCutter _font;

    public FontUse(WebAsset file, FontCutter font, bool hasLigatures, PublishedApp app, List<NamePattern> keeps)
    {
        (File, _font, Ligatures) = (file, font, hasLigatures ? [] : null);
        var (words, sheets) = app.UsersOf(file);
        var chooser = new GlyphChooser(words, keeps);
        foreach (var sheet in sheets)
        {
            ReadSheet(sheet, chooser);
        }

        words.ForEach(bag =>
            bag.CodePoints.Where(codePoint => codePoint is > 0x7f and < 0xd800 or > 0xdfff and <= 0x10ffff)
                .Select(char.ConvertFromUtf32)
                .ToList()
                .ForEach(text => Keep(text, FontCutter.NameOf(text), Path.GetFileName(bag.Path)))
        );
        foreach (var word in font.Ligatures.Keys.Where(_ => hasLigatures))
        {
            Known.Add(word);
            Keep(word, word, chooser.FindLigature(word));
        }

        // A ligature needs all of its letters in one face. So they are all in the cut, or none of them is.
        var letters = font.Ligatures.Keys.SelectMany(word => word + word.ToUpperInvariant()).Select(letter => (int)letter).ToHashSet();
        CodePoints.UnionWith(hasLigatures ? letters : []);
        LeftToWholeFont = hasLigatures || font.Ligatures.Count < FontAdvice.ManyGlyphs ? [] : letters;
    }

    public WebAsset File { get; }

    public HashSet<int> CodePoints { get; } = [];

    /// <summary>The letters of ligatures that the user has not asked to have cut.</summary>
    public HashSet<int> LeftToWholeFont { get; }

    /// <summary>Null unless the user has asked for ligatures to be cut.</summary>
    public HashSet<string>? Ligatures { get; }

    /// <summary>Each class, ligature or character that is kept, with the file that names it.</summary>
    public SortedDictionary<string, string> Reasons { get; } = new(StringComparer.Ordinal);

    /// <summary>All of the font's classes and ligatures.</summary>
    public HashSet<string> Known { get; } = [];

    private void ReadSheet(PublishedSheet sheet, GlyphChooser chooser)
    {
        var name = Path.GetFileName(sheet.Asset.Url);
        foreach (var glyph in sheet.Content.Glyphs)
        {
            var texts = glyph.Texts.FindAll(IsDrawn);
            texts.SelectMany(WordsOf).ToList().ForEach(word => Keep(word, word, name));
            foreach (var selector in glyph.Selectors.Where(_ => texts.Count > 0))
            {
                Known.UnionWith(IconSheet.ClassesIn(selector));
                if (chooser.FindSelector(selector) is var (names, place))
                {
                    texts.ForEach(text => Keep(text, names.LastOrDefault() ?? FontCutter.NameOf(text), place));
                }
            }
        }

        foreach (var variable in sheet.Content.Variables)
        {
            foreach (var text in variable.SelectMany(sheet.Content.TextsOf).Where(IsDrawn))
            {
                Keep(text, variable.Key, WordsOf(text).Any() ? name : chooser.FindWord(variable.Key));
            }
        }
    }

    private IEnumerable<string> WordsOf(string text) =>
        Ligatures is null ? [] : text.ToLowerInvariant().Split(' ').Where(_font.Ligatures.ContainsKey);

    // Font Awesome draws "+" and "1" as icons. A longer text of such characters is a word in some other font.
    private bool IsDrawn(string text) =>
        WordsOf(text).Any()
        || (
            (text.Length <= 2 || !System.Text.Ascii.IsValid(text))
            && text.EnumerateRunes().Any(rune => _font.CodePoints.Contains(rune.Value))
        );

    private void Keep(string text, string name, string? place)
    {
        if (place is not null && IsDrawn(text))
        {
            Ligatures?.UnionWith(WordsOf(text));
            CodePoints.UnionWith(text.EnumerateRunes().Select(rune => rune.Value));
            Reasons.TryAdd(name, place);
        }
    }
}
