using System.Buffers.Binary;
using System.Text;

namespace IconBlazor.Compiler.Fonts.Formats;

/// <summary>Big-endian input. Reading past its end refuses the font.</summary>
internal sealed class FontBytes(ReadOnlyMemory<byte> bytes)
{
    private int _at;

    public static InputException Damaged(string cause) => new(Problems.DamagedFont(cause));

    public ReadOnlyMemory<byte> Take(long count)
    {
        var taken = Slice(_at, count);
        _at += taken.Length;
        return taken;
    }

    public ReadOnlyMemory<byte> Slice(long start, long count) =>
        start >= 0 && count >= 0 && start + count <= bytes.Length
            ? bytes.Slice((int)start, (int)count)
            : throw Damaged("it is cut short, or a part of it points past its end");

    public FontBytes At(long start) => new(Slice(start, bytes.Length - start));

    public int UInt8() => Take(1).Span[0];

    public int UInt16() => BinaryPrimitives.ReadUInt16BigEndian(Take(2).Span);

    public int Int16() => (short)UInt16();

    public long UInt32() => BinaryPrimitives.ReadUInt32BigEndian(Take(4).Span);

    public string Tag() => Encoding.Latin1.GetString(Take(4).Span);

    /// <summary>A count, and then that many values.</summary>
    public int[] List() => [.. Enumerable.Range(0, UInt16()).Select(_ => UInt16())];

    /// <summary>WOFF2's <c>UIntBase128</c>.</summary>
    public long Base128()
    {
        var value = 0L;
        for (var i = 0; i < 5; i++)
        {
            var next = UInt8();
            value = (value << 7) | (long)(next & 0x7f);
            if (next < 0x80)
            {
                return value;
            }
        }

        throw Damaged("a length is too long");
    }

    /// <summary>WOFF2's <c>255UInt16</c>.</summary>
    public int Packed() =>
        UInt8() switch
        {
            253 => UInt16(),
            254 => UInt8() + 506,
            255 => UInt8() + 253,
            var small => small,
        };
}
