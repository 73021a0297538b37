using System.Runtime.InteropServices;

namespace IconBlazor.Compiler.Fonts.Cutting;

/// <summary>The functions of HarfBuzzSharp's native library. Its managed wrapper binds none of the subsetter's.</summary>
internal static unsafe class HarfBuzz
{
    private const string Library = "libHarfBuzzSharp";

    public enum SubsetSet
    {
        Glyphs = 0,
        CodePoints = 1,
        NameIds = 4,
        NameLanguages = 5,
        LayoutFeatures = 6,
    }

    [Flags]
    public enum SubsetOptions
    {
        None = 0,
        LegacyNames = 0x8,
        NotdefOutline = 0x40,
        AllUnicodeRanges = 0x100,
        NoLayoutClosure = 0x200,
    }

    [DllImport(Library)]
    public static extern nint hb_blob_create(byte[] data, int length, int mode, nint user, nint destroy);

    [DllImport(Library)]
    public static extern byte* hb_blob_get_data(nint blob, out int length);

    [DllImport(Library)]
    public static extern void hb_blob_destroy(nint blob);

    [DllImport(Library)]
    public static extern nint hb_face_create(nint blob, int index);

    [DllImport(Library)]
    public static extern nint hb_face_reference_blob(nint face);

    [DllImport(Library)]
    public static extern void hb_face_collect_unicodes(nint face, nint set);

    [DllImport(Library)]
    public static extern void hb_face_destroy(nint face);

    [DllImport(Library)]
    public static extern nint hb_font_create(nint face);

    [DllImport(Library)]
    public static extern int hb_font_get_nominal_glyph(nint font, int codePoint, out int glyph);

    [DllImport(Library)]
    public static extern int hb_font_get_glyph_extents(nint font, int glyph, [Out] int[] extents);

    [DllImport(Library)]
    public static extern int hb_font_get_h_extents(nint font, [Out] int[] extents);

    [DllImport(Library)]
    public static extern void hb_font_set_var_coords_normalized(nint font, int[] coordinates, int count);

    [DllImport(Library)]
    public static extern void hb_font_destroy(nint font);

    [DllImport(Library)]
    public static extern int hb_ot_var_get_axis_count(nint face);

    [DllImport(Library)]
    public static extern int hb_ot_color_glyph_get_layers(nint face, int glyph, int start, nint count, nint layers);

    [DllImport(Library)]
    public static extern int hb_ot_color_glyph_has_paint(nint face, int glyph);

    [DllImport(Library)]
    public static extern void hb_ot_layout_lookup_substitute_closure(nint face, int lookup, nint glyphs);

    [DllImport(Library)]
    public static extern nint hb_buffer_create();

    [DllImport(Library)]
    public static extern void hb_buffer_add_utf32(nint buffer, int[] text, int length, int start, int count);

    [DllImport(Library)]
    public static extern void hb_buffer_guess_segment_properties(nint buffer);

    [DllImport(Library)]
    public static extern int* hb_buffer_get_glyph_infos(nint buffer, out int count);

    [DllImport(Library)]
    public static extern int* hb_buffer_get_glyph_positions(nint buffer, out int count);

    [DllImport(Library)]
    public static extern void hb_buffer_destroy(nint buffer);

    [DllImport(Library)]
    public static extern void hb_shape(nint font, nint buffer, nint features, int count);

    [DllImport(Library)]
    public static extern nint hb_set_create();

    [DllImport(Library)]
    public static extern void hb_set_add(nint set, int value);

    [DllImport(Library)]
    public static extern void hb_set_clear(nint set);

    [DllImport(Library)]
    public static extern void hb_set_invert(nint set);

    [DllImport(Library)]
    public static extern int hb_set_next(nint set, ref int value);

    [DllImport(Library)]
    public static extern void hb_set_destroy(nint set);

    [DllImport(Library)]
    public static extern nint hb_subset_input_create_or_fail();

    [DllImport(Library)]
    public static extern nint hb_subset_input_set(nint input, SubsetSet kind);

    [DllImport(Library)]
    public static extern void hb_subset_input_set_flags(nint input, SubsetOptions flags);

    [DllImport(Library)]
    public static extern void hb_subset_input_destroy(nint input);

    [DllImport(Library)]
    public static extern nint hb_subset_or_fail(nint face, nint input);
}
