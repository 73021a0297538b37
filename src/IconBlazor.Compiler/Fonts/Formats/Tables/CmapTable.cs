namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary>Format 4 for the basic plane, which Windows requires, and format 12 for all planes.</summary>
internal static class CmapTable
{
    private const int HeaderSize = 20;

    public static byte[] Write(IconFont font)
    {
        var runs = new List<Run>();
        foreach (var (codePoint, glyph) in font.Characters)
        {
            if (runs is [.., var last] && codePoint == last.Last + 1 && glyph - last.Glyph == codePoint - last.First)
            {
                runs[^1] = last with { Last = codePoint };
            }
            else
            {
                runs.Add(new(codePoint, codePoint, glyph));
            }
        }

        var basic = WriteBasic([.. runs.Where(run => run.Last < 0xffff), new(0xffff, 0xffff, 0)]);
        var table = new TableWriter()
            .Int16(0, 2)
            .Int16(3, 1)
            .Int32(HeaderSize)
            .Int16(3, 10)
            .Int32(HeaderSize + basic.Length)
            .Bytes(basic)
            .Int16(12, 0)
            .Int32(16 + (12 * runs.Count), 0, runs.Count);
        runs.ForEach(run => table.Int32(run.First, run.Last, run.Glyph));
        return table.ToArray();
    }

    private static byte[] WriteBasic(List<Run> runs) =>
        new TableWriter()
            .Int16(4, 16 + (8 * runs.Count), 0, 2 * runs.Count)
            .SearchHints(runs.Count, 2)
            .Int16([.. runs.Select(run => run.Last)])
            .Int16(0)
            .Int16([.. runs.Select(run => run.First)])
            .Int16([.. runs.Select(run => run.Glyph - run.First)])
            .Int16(new int[runs.Count])
            .ToArray();

    private sealed record Run(int First, int Last, int Glyph);
}
