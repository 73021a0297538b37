using static IconBlazor.Compiler.Fonts.Cutting.HarfBuzz;

namespace IconBlazor.Compiler.Fonts.Cutting;

/// <summary>A font that HarfBuzz has opened.</summary>
internal sealed unsafe class LoadedFont : IDisposable
{
    // A glyph's info and its position are each five integers wide.
    private const int Stride = 5;

    private readonly nint _face,
        _font;

    public LoadedFont(FontFile file)
    {
        var bytes = file.ToPlain();
        var blob = hb_blob_create(bytes, bytes.Length, mode: 0, 0, 0);
        (File, _face) = (file, hb_face_create(blob, 0));
        _font = hb_font_create(_face);
        hb_blob_destroy(blob);

        var set = hb_set_create();
        hb_face_collect_unicodes(_face, set);
        for (var codePoint = -1; hb_set_next(set, ref codePoint) != 0; )
        {
            Glyphs[codePoint] = hb_font_get_nominal_glyph(_font, codePoint, out var glyph) != 0 ? glyph : 0;
        }

        hb_set_destroy(set);
    }

    public FontFile File { get; }

    /// <summary>The glyph of each code point.</summary>
    public SortedDictionary<int, int> Glyphs { get; } = [];

    public int AxisCount => hb_ot_var_get_axis_count(_face);

    /// <summary>The font with only some characters. It keeps every name, feature and axis. Null if HarfBuzz cannot cut it.</summary>
    /// <param name="codePoints">The characters.</param>
    /// <param name="ligatures">The only ligature glyphs to keep. If null, all that the characters can form are kept.</param>
    /// <param name="formLookups">The lookups that give those glyphs their other forms.</param>
    public FontFile? Cut(IReadOnlyCollection<int> codePoints, IEnumerable<int>? ligatures, IEnumerable<int> formLookups)
    {
        var input = hb_subset_input_create_or_fail();
        var (glyphs, characters) = (hb_subset_input_set(input, SubsetSet.Glyphs), hb_subset_input_set(input, SubsetSet.CodePoints));
        foreach (
            var all in ((SubsetSet[])[SubsetSet.NameIds, SubsetSet.NameLanguages, SubsetSet.LayoutFeatures]).Select(kind =>
                hb_subset_input_set(input, kind)
            )
        )
        {
            hb_set_clear(all);
            hb_set_invert(all);
        }

        codePoints.ToList().ForEach(codePoint => hb_set_add(characters, codePoint));
        codePoints.Select(codePoint => Glyphs[codePoint]).Concat(ligatures ?? []).ToList().ForEach(glyph => hb_set_add(glyphs, glyph));
        formLookups.Order().ToList().ForEach(lookup => hb_ot_layout_lookup_substitute_closure(_face, lookup, glyphs));
        hb_subset_input_set_flags(
            input,
            SubsetOptions.LegacyNames
                | SubsetOptions.NotdefOutline
                | SubsetOptions.AllUnicodeRanges
                | (ligatures is null ? SubsetOptions.None : SubsetOptions.NoLayoutClosure)
        );

        var face = hb_subset_or_fail(_face, input);
        hb_subset_input_destroy(input);
        if (face == 0)
        {
            return null;
        }

        var blob = hb_face_reference_blob(face);
        var data = hb_blob_get_data(blob, out var length);
        var bytes = new ReadOnlySpan<byte>(data, length).ToArray();
        hb_blob_destroy(blob);
        hb_face_destroy(face);
        return InputException.Guard("", [], () => FontFile.Read(bytes) with { Metadata = File.Metadata });
    }

    /// <summary>The line metrics, and the place, size and colour layers of each glyph of a text. Equal looks give equal lists.</summary>
    /// <param name="text">The text.</param>
    /// <param name="axes">The position on each axis, from -1 to 1.</param>
    public List<int> Measure(string text, int[] axes)
    {
        hb_font_set_var_coords_normalized(_font, Array.ConvertAll(axes, position => position << 14), axes.Length);
        var (buffer, codePoints, extents) = (hb_buffer_create(), text.EnumerateRunes().Select(rune => rune.Value).ToArray(), new int[12]);
        hb_buffer_add_utf32(buffer, codePoints, codePoints.Length, 0, codePoints.Length);
        hb_buffer_guess_segment_properties(buffer);
        hb_shape(_font, buffer, 0, 0);

        List<int> look = [hb_font_get_h_extents(_font, extents), .. extents[..3]];
        var infos = hb_buffer_get_glyph_infos(buffer, out var count);
        var positions = hb_buffer_get_glyph_positions(buffer, out _);
        for (var i = 0; i < count; i++)
        {
            var glyph = infos[i * Stride];
            look.AddRange(new ReadOnlySpan<int>(positions + (i * Stride), 4));
            look.AddRange(hb_font_get_glyph_extents(_font, glyph, extents) != 0 ? extents[..4] : []);
            look.AddRange([hb_ot_color_glyph_get_layers(_face, glyph, 0, 0, 0), hb_ot_color_glyph_has_paint(_face, glyph)]);
        }

        hb_buffer_destroy(buffer);
        return look;
    }

    public void Dispose()
    {
        hb_font_destroy(_font);
        hb_face_destroy(_face);
    }
}
