using System.IO.Hashing;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace IconBlazor.Compiler.Common.Files;

/// <summary>Hashes that are the same on every machine and run.</summary>
internal static class Hash
{
    public static ulong Of(ReadOnlySpan<byte> bytes) => XxHash64.HashToUInt64(bytes);

    public static ulong Of(string text, long seed = 0) => XxHash64.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);

    public static string Short(string text, int length) => Base36(Of(text), length);

    /// <summary>The .NET SDK's own fingerprint. With any other in its name, a file is not served as immutable with Brotli.</summary>
    public static string Fingerprint(ReadOnlySpan<byte> content) =>
        Base36((UInt128)BigInteger.Abs(new BigInteger(SHA256.HashData(content).AsSpan(0, 9))), 10);

    private static string Base36(UInt128 value, int length)
    {
        var digits = new char[length];
        for (var i = 0; i < length; i++, value /= 36)
        {
            digits[i] = "0123456789abcdefghijklmnopqrstuvwxyz"[(int)(value % 36)];
        }

        return new(digits);
    }
}
