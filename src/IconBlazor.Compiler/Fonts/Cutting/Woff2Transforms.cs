using IconBlazor.Compiler.Fonts.Formats;
using IconBlazor.Compiler.Fonts.Formats.Tables;

namespace IconBlazor.Compiler.Fonts.Cutting;

/// <summary>Turns WOFF2's forms of the <c>glyf</c>, <c>loca</c> and <c>hmtx</c> tables back into TrueType's.</summary>
internal sealed class Woff2Transforms
{
    private const int MetricCountOffset = 34;

    private readonly FontBytes _contours,
        _pointCounts,
        _flags,
        _steps,
        _components,
        _boxes,
        _instructions;
    private readonly ReadOnlyMemory<byte> _hasBox,
        _overlaps;
    private readonly int _count;
    private readonly TableWriter _glyf = new();
    private readonly List<int> _leftEdges = [];

    private Woff2Transforms(FontBytes table)
    {
        (_, var options, _count, _) = (table.UInt16(), table.UInt16(), table.UInt16(), table.UInt16());
        var streams = Enumerable.Range(0, 7).Select(_ => table.UInt32()).ToList().ConvertAll(length => new FontBytes(table.Take(length)));
        (_contours, _pointCounts, _flags, _steps, _components, _boxes, _instructions) = (
            streams[0],
            streams[1],
            streams[2],
            streams[3],
            streams[4],
            streams[5],
            streams[6]
        );
        _hasBox = _boxes.Take((_count + 31) / 32 * 4);
        _overlaps = (options & 1) == 0 ? new byte[(_count + 7) / 8] : table.Take((_count + 7) / 8);
    }

    public static void Undo(SortedDictionary<string, byte[]> tables, HashSet<string> transformed)
    {
        if (transformed.Count == 0)
        {
            return;
        }

        if (
            !transformed.Contains("glyf")
            || !transformed.IsSubsetOf(["glyf", "loca", "hmtx"])
            || tables.GetValueOrDefault("head") is not { Length: >= 54 } head
        )
        {
            throw FontBytes.Damaged("it has a table in an unknown form");
        }

        var (reader, loca) = (new Woff2Transforms(new(tables["glyf"])), new TableWriter().Int32(0));
        for (var glyph = 0; glyph < reader._count; glyph++)
        {
            reader.WriteGlyph(glyph);
            loca.Int32(reader._glyf.Align().Length);
            Limits.Check(reader._glyf.Length, Limits.FontBytes, "bytes when unpacked");
        }

        (tables["glyf"], tables["loca"], head[HeadTable.LocaFormatOffset + 1]) = (reader._glyf.ToArray(), loca.ToArray(), 1);
        if (transformed.Contains("hmtx"))
        {
            tables["hmtx"] = reader.WriteMetrics(
                new(tables["hmtx"]),
                new FontBytes(tables.GetValueOrDefault("hhea")).At(MetricCountOffset).UInt16()
            );
        }
    }

    private static bool IsSet(ReadOnlyMemory<byte> bitmap, int index) => (bitmap.Span[index / 8] & (0x80 >> (index % 8))) != 0;

    private void WriteGlyph(int glyph)
    {
        var contours = _contours.Int16();
        int[]? box = IsSet(_hasBox, glyph) ? [_boxes.Int16(), _boxes.Int16(), _boxes.Int16(), _boxes.Int16()] : null;
        if (contours > 0)
        {
            box = WriteOutline(contours, box, IsSet(_overlaps, glyph));
        }
        else if (contours < 0)
        {
            _glyf.Int16(contours).Int16(box ?? throw FontBytes.Damaged("a composite glyph has no box"));
            if (CompositeGlyph.CopyComponents(_components, _glyf))
            {
                CopyInstructions();
            }
        }

        _leftEdges.Add(box?[0] ?? 0);
    }

    // Every step is written at full width. That is larger than it need be, but the table is only read once.
    private int[] WriteOutline(int contours, int[]? box, bool overlaps)
    {
        var count = 0;
        var ends = Enumerable.Range(0, contours).Select(_ => (count += _pointCounts.Packed()) - 1).ToArray();
        var flags = count is > 0 and <= ushort.MaxValue
            ? _flags.Take(count).ToArray()
            : throw FontBytes.Damaged("a glyph has no points, or too many");
        var (xs, ys) = (new int[count], new int[count]);
        var (x, y, left, bottom, right, top) = (0, 0, int.MaxValue, int.MaxValue, int.MinValue, int.MinValue);
        for (var i = 0; i < count; i++)
        {
            (xs[i], ys[i]) = ReadStep(flags[i] & 0x7f);
            (x, y) = (x + xs[i], y + ys[i]);
            (left, bottom, right, top) = (Math.Min(left, x), Math.Min(bottom, y), Math.Max(right, x), Math.Max(top, y));
            flags[i] = (byte)((flags[i] < 0x80 ? 1 : 0) | (i == 0 && overlaps ? 0x40 : 0));
        }

        box ??= [left, bottom, right, top];
        _glyf.Int16(contours).Int16(box).Int16(ends);
        CopyInstructions();
        _glyf.Bytes(flags).Int16(xs).Int16(ys);
        return box;
    }

    private (int X, int Y) ReadStep(int kind)
    {
        int Signed(int bit, int size) => (kind & bit) != 0 ? size : -size;
        var first = _steps.UInt8();
        var (x, y) = kind switch
        {
            < 10 => (0, ((kind & 14) << 7) + first),
            < 20 => ((((kind - 10) & 14) << 7) + first, 0),
            < 84 => (1 + ((kind - 20) & 0x30) + (first >> 4), 1 + (((kind - 20) & 0x0c) << 2) + (first & 0xf)),
            < 120 => (1 + (((kind - 84) / 12) << 8) + first, 1 + (((kind - 84) % 12 / 4) << 8) + _steps.UInt8()),
            < 124 when _steps.UInt16() is var rest => ((first << 4) | (rest >> 12), rest & 0xfff),
            _ => ((first << 8) | _steps.UInt8(), _steps.UInt16()),
        };
        return (Signed(1, x), Signed(kind < 10 ? 1 : 2, y));
    }

    private void CopyInstructions()
    {
        var length = _steps.Packed();
        _glyf.Int16(length).Bytes(_instructions.Take(length).Span);
    }

    // A side bearing that is left out is the glyph's left edge.
    private byte[] WriteMetrics(FontBytes table, int advanceCount)
    {
        var (leftOut, metrics) = (table.UInt8(), new TableWriter());
        var advances = new FontBytes(table.Take(2 * advanceCount));
        for (var glyph = 0; glyph < _count; glyph++)
        {
            var hasAdvance = glyph < advanceCount;
            metrics
                .Bytes(advances.Take(hasAdvance ? 2 : 0).Span)
                .Int16((leftOut & (hasAdvance ? 1 : 2)) != 0 ? _leftEdges[glyph] : table.Int16());
        }

        return metrics.ToArray();
    }
}
