using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Formats;

/// <summary>WOFF2's form of the <c>glyf</c> table, which sorts like values into streams that compress better.</summary>
internal sealed class Woff2Glyphs
{
    // A point's flags in TrueType. Those for y are twice those for x.
    private const int OnCurve = 1;
    private const int ShortX = 2;
    private const int Repeats = 8;
    private const int SameOrPositiveX = 0x10;
    private const int Overlaps = 0x40;

    private readonly TableWriter _contours = new();
    private readonly TableWriter _pointCounts = new();
    private readonly TableWriter _flags = new();
    private readonly TableWriter _steps = new();
    private readonly TableWriter _components = new();
    private readonly TableWriter _boxes = new();
    private readonly TableWriter _instructions = new();
    private readonly byte[] _hasBox;
    private readonly byte[] _overlaps;

    private Woff2Glyphs(int count) => (_hasBox, _overlaps) = (new byte[(count + 31) / 32 * 4], new byte[(count + 7) / 8]);

    /// <summary>The table, for a font whose <c>loca</c> table is rebuilt in the long form.</summary>
    public static byte[] Write(List<FontBytes?> glyphs)
    {
        var writer = new Woff2Glyphs(glyphs.Count);
        for (var i = 0; i < glyphs.Count; i++)
        {
            writer.Add(i, glyphs[i]);
        }

        return writer.Join(glyphs.Count);
    }

    /// <summary>Each glyph of a font that has TrueType outlines. An empty glyph is null.</summary>
    public static List<FontBytes?> Split(SortedDictionary<string, byte[]> tables)
    {
        var (glyf, loca) = (new FontBytes(tables["glyf"]), new FontBytes(tables.GetValueOrDefault("loca")));
        var isLong = new FontBytes(tables["head"]).At(HeadTable.LocaFormatOffset).UInt16() == 1;
        var count = new FontBytes(tables["maxp"]).At(4).UInt16();
        var starts = Enumerable.Range(0, count + 1).Select(_ => isLong ? loca.UInt32() : 2L * loca.UInt16()).ToList();
        return [.. starts.Zip(starts.Skip(1), (start, end) => start == end ? null : new FontBytes(glyf.Slice(start, end - start)))];
    }

    private byte[] Join(int count)
    {
        var overlaps = _overlaps.AsSpan().ContainsAnyExcept((byte)0) ? _overlaps : [];
        byte[][] streams =
        [
            _contours.ToArray(),
            _pointCounts.ToArray(),
            _flags.ToArray(),
            _steps.ToArray(),
            _components.ToArray(),
            [.. _hasBox, .. _boxes.ToArray()],
            _instructions.ToArray(),
        ];
        var table = new TableWriter()
            .Int16(0, Math.Sign(overlaps.Length), count, 1)
            .Int32(Array.ConvertAll(streams, stream => stream.Length));
        Array.ForEach(streams, stream => table.Bytes(stream));
        return table.Bytes(overlaps).ToArray();
    }

    private void Add(int index, FontBytes? glyph)
    {
        var contours = glyph?.Int16() ?? 0;
        _contours.Int16(contours);
        if (glyph is null || contours == 0)
        {
            return;
        }

        // A reader works out the box of the points by itself, so only a box that differs from that one is stored.
        int[] box = [glyph.Int16(), glyph.Int16(), glyph.Int16(), glyph.Int16()];
        if (!box.SequenceEqual(contours > 0 ? AddOutline(index, contours, glyph) : AddComposite(glyph)))
        {
            Set(_hasBox, index);
            _boxes.Int16(box);
        }
    }

    private int[] AddComposite(FontBytes glyph)
    {
        if (CompositeGlyph.CopyComponents(glyph, _components))
        {
            AddInstructions(glyph.Take(glyph.UInt16()));
        }

        return [];
    }

    /// <returns>The box of the points.</returns>
    private int[] AddOutline(int index, int contours, FontBytes glyph)
    {
        var count = 0;
        for (var contour = 0; contour < contours; contour++)
        {
            var end = glyph.UInt16() + 1;
            WritePacked(_pointCounts, end >= count ? end - count : throw FontBytes.Damaged("a glyph's contours are out of order"));
            count = end;
        }

        var instructions = glyph.Take(glyph.UInt16());
        var flags = ReadFlags(glyph, count);
        var (xs, ys) = (ReadSteps(glyph, flags, axis: 1), ReadSteps(glyph, flags, axis: 2));
        var (x, y, left, bottom, right, top) = (0, 0, int.MaxValue, int.MaxValue, int.MinValue, int.MinValue);
        for (var i = 0; i < count; i++)
        {
            _flags.Int8(((flags[i] & OnCurve) == 0 ? 0x80 : 0) | WriteStep(_steps, xs[i], ys[i]));
            (x, y) = (x + xs[i], y + ys[i]);
            (left, bottom, right, top) = (Math.Min(left, x), Math.Min(bottom, y), Math.Max(right, x), Math.Max(top, y));
        }

        // This form has no room for the overlap flag among a point's flags.
        if ((flags[0] & Overlaps) != 0)
        {
            Set(_overlaps, index);
        }

        AddInstructions(instructions);
        return [left, bottom, right, top];
    }

    private void AddInstructions(ReadOnlyMemory<byte> instructions)
    {
        WritePacked(_steps, instructions.Length);
        _instructions.Bytes(instructions.Span);
    }

    private static int[] ReadFlags(FontBytes glyph, int count)
    {
        var (flags, flag, repeats) = (new int[count], 0, 0);
        for (var i = 0; i < count; i++)
        {
            if (repeats-- == 0)
            {
                flag = glyph.UInt8();
                repeats = (flag & Repeats) == 0 ? 0 : glyph.UInt8();
            }

            flags[i] = flag;
        }

        return flags;
    }

    private static int[] ReadSteps(FontBytes glyph, int[] flags, int axis) =>
        Array.ConvertAll(flags, flag => ((flag & (ShortX * axis)) != 0, (flag & (SameOrPositiveX * axis)) != 0) switch
            {
                (true, true) => glyph.UInt8(),
                (true, false) => -glyph.UInt8(),
                (false, true) => 0,
                (false, false) => glyph.Int16(),
            });

    private static void Set(byte[] bitmap, int index) => bitmap[index / 8] |= (byte)(0x80 >> (index % 8));

    private static void WritePacked(TableWriter output, int value) => _ = value < 253 ? output.Int8(value) : output.Int8(253).Int16(value);

    // Writes a step in the shortest of the format's 128 encodings, and returns that encoding's number.
    private static int WriteStep(TableWriter output, int dx, int dy)
    {
        var (x, y, right, up) = (Math.Abs(dx), Math.Abs(dy), dx >= 0 ? 1 : 0, dy >= 0 ? 1 : 0);
        var signs = right + (2 * up);
        switch (x, y)
        {
            case (0, < 1280):
                output.Int8(y);
                return (2 * (y >> 8)) + up;
            case (< 1280, 0):
                output.Int8(x);
                return 10 + (2 * (x >> 8)) + right;
            case (<= 64, <= 64):
                output.Int8(((x - 1) << 4) | ((y - 1) & 0xf));
                return 20 + (16 * ((x - 1) >> 4)) + (4 * ((y - 1) >> 4)) + signs;
            case (<= 768, <= 768):
                output.Int8(x - 1, y - 1);
                return 84 + (12 * ((x - 1) >> 8)) + (4 * ((y - 1) >> 8)) + signs;
            case (< 4096, < 4096):
                output.Int8(x >> 4, (x << 4) | (y >> 8), y);
                return 120 + signs;
            default:
                output.Int16(x, y);
                return 124 + signs;
        }
    }
}
