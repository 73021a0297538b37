using System.IO.Compression;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Fonts.Formats;

namespace IconBlazor.Compiler.Fonts.Cutting;

/// <summary>The tables of a TTF, OTF, WOFF or WOFF2 file.</summary>
/// <param name="Flavor">Whether its outlines are TrueType's or CFF's.</param>
/// <param name="Tables">Each table by its tag.</param>
/// <param name="Metadata">The XML of a web font, which may hold its licence.</param>
internal sealed record FontFile(int Flavor, SortedDictionary<string, byte[]> Tables, byte[] Metadata)
{
    public static FontFile Read(string path) => Read(InputFile.ReadBytes(path, Limits.FontBytes));

    public static FontFile Read(byte[] bytes)
    {
        var file = new FontBytes(bytes);
        var font = file.Tag() switch
        {
            "wOF2" => ReadWoff2(file),
            "wOFF" => ReadWoff(file),
            "\0\u0001\0\0" or "OTTO" or "true" => ReadPlain(file.At(0)),
            "ttcf" => throw FontBytes.Damaged("it is a collection of fonts"),
            _ => throw FontBytes.Damaged("it is not a TTF, OTF, WOFF or WOFF2 file"),
        };
        return
            Array.Find(["cmap", "head", "maxp"], tag => !(font.Tables.GetValueOrDefault(tag)?.Length >= (tag == "head" ? 54 : 4)))
                is { } missing
            ? throw FontBytes.Damaged($"it has no '{missing}' table")
            : font;
    }

    public byte[] ToPlain() => TrueTypeWriter.Write(Flavor, Tables);

    public byte[] ToWoff2() => Woff2Writer.Write(Flavor, Tables, Woff2Writer.FullQuality, Metadata);

    private static FontFile ReadPlain(FontBytes file)
    {
        var (flavor, count, _) = (file.UInt32(), file.UInt16(), file.Take(6));
        var entries = ReadEntries(
            count,
            () => (Tag: file.Tag(), Checksum: file.UInt32(), Start: file.UInt32(), Length: file.UInt32()),
            entry => entry.Length
        );
        return Create(flavor, entries.Select(entry => (entry.Tag, file.Slice(entry.Start, entry.Length).ToArray())), []);
    }

    private static FontFile ReadWoff(FontBytes file)
    {
        var (flavor, _, count, _) = (file.UInt32(), file.UInt32(), file.UInt16(), file.Take(10));
        var (metadata, metadataLength, _) = (file.Slice(file.UInt32(), file.UInt32()), file.UInt32(), file.Take(8));
        var entries = ReadEntries(
            count,
            () => (Tag: file.Tag(), Data: file.Slice(file.UInt32(), file.UInt32()), Length: file.UInt32(), Checksum: file.UInt32()),
            entry => entry.Length
        );
        static byte[] Inflate(ReadOnlyMemory<byte> data, long length) =>
            Unpack(data, length, packed => new ZLibStream(packed, CompressionMode.Decompress));
        return Create(
            flavor,
            entries.Select(entry =>
                (entry.Tag, entry.Data.Length == entry.Length ? entry.Data.ToArray() : Inflate(entry.Data, entry.Length))
            ),
            Inflate(metadata, metadataLength)
        );
    }

    private static FontFile ReadWoff2(FontBytes file)
    {
        var (flavor, _, count, _, packedLength, _) = (
            file.UInt32(),
            file.UInt32(),
            file.UInt16(),
            file.Take(6),
            file.UInt32(),
            file.Take(4)
        );
        var (metadata, metadataLength, _) = (file.Slice(file.UInt32(), file.UInt32()), file.UInt32(), file.Take(8));
        var entries = ReadEntries(
            count,
            () =>
            {
                var flags = file.UInt8();
                var tag = Woff2Writer.KnownTags.ElementAtOrDefault(flags & 63) ?? file.Tag();
                var (isTransformed, length) = (flags >> 6 != Woff2Writer.NoTransform(tag), file.Base128());
                return (Tag: tag, IsTransformed: isTransformed, Length: isTransformed ? file.Base128() : length);
            },
            entry => entry.Length
        );
        static byte[] Expand(ReadOnlyMemory<byte> data, long length) =>
            Unpack(data, length, packed => new BrotliStream(packed, CompressionMode.Decompress));
        var content = new FontBytes(Expand(file.Take(packedLength), entries.Sum(entry => entry.Length)));
        var font = Create(
            flavor,
            entries.Select(entry => (entry.Tag, content.Take(entry.Length).ToArray())),
            Expand(metadata, metadataLength)
        );
        Woff2Transforms.Undo(font.Tables, [.. entries.Where(entry => entry.IsTransformed).Select(entry => entry.Tag)]);
        return font;
    }

    private static List<T> ReadEntries<T>(int count, Func<T> read, Func<T, long> lengthOf)
    {
        var entries = Enumerable.Range(0, count).Select(_ => read()).ToList();
        CheckSize(entries.Sum(lengthOf));
        return entries;
    }

    private static void CheckSize(long length) => Limits.Check(length, Limits.FontBytes, "bytes when unpacked");

    private static byte[] Unpack(ReadOnlyMemory<byte> data, long length, Func<Stream, Stream> open)
    {
        CheckSize(length);
        try
        {
            var content = new byte[length];
            using var stream = open(new MemoryStream(data.ToArray()));
            stream.ReadExactly(content);
            return content;
        }
        catch (Exception e) when (e is InvalidDataException or InvalidOperationException or IOException)
        {
            throw FontBytes.Damaged("its compressed data is damaged");
        }
    }

    private static FontFile Create(long flavor, IEnumerable<(string Tag, byte[] Content)> tables, byte[] metadata) =>
        new((int)flavor, new(tables.DistinctBy(table => table.Tag).ToDictionary(), StringComparer.Ordinal), metadata);
}
