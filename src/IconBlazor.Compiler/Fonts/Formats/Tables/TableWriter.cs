using System.Text;

namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary>Big-endian output. Each method takes signed and unsigned values alike.</summary>
internal sealed class TableWriter
{
    private readonly List<byte> _bytes = [];

    public int Length => _bytes.Count;

    public TableWriter Int8(params ReadOnlySpan<int> values)
    {
        foreach (var value in values)
        {
            _bytes.Add((byte)value);
        }

        return this;
    }

    public TableWriter Int16(params ReadOnlySpan<int> values)
    {
        foreach (var value in values)
        {
            Int8(value >> 8, value);
        }

        return this;
    }

    public TableWriter Int32(params ReadOnlySpan<int> values)
    {
        foreach (var value in values)
        {
            Int16(value >> 16, value);
        }

        return this;
    }

    public TableWriter Tag(string tag) => Bytes(Encoding.ASCII.GetBytes(tag));

    public TableWriter Bytes(ReadOnlySpan<byte> bytes)
    {
        _bytes.AddRange(bytes);
        return this;
    }

    public TableWriter Align() => Bytes(stackalloc byte[-Length & 3]);

    /// <summary>The three fields that speed up a binary search over <paramref name="count"/> entries.</summary>
    public TableWriter SearchHints(int count, int entrySize)
    {
        var power = int.Log2(count);
        return Int16(entrySize << power, power, (count * entrySize) - (entrySize << power));
    }

    public byte[] ToArray() => [.. _bytes];
}
