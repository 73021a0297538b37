using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Delivery;

/// <summary>The last build's compiled icons, so that an edit costs one icon and not all of them.</summary>
internal sealed class IconCache
{
    public const string FileName = "icons.cache";

    // The capacity is an estimate, which saves a large cache from being copied as it grows.
    private const int BytesBesideMarkup = 200;

    private readonly string _path;
    private readonly string _header;
    private readonly Dictionary<ulong, CompiledIcon> _stored = [];
    private readonly ConcurrentDictionary<ulong, CompiledIcon> _used = [];

    /// <param name="path">The cache file, which need not exist.</param>
    /// <param name="settings">All else that the icons depend on. Under other settings the cache is empty.</param>
    public IconCache(string path, string settings)
    {
        (_path, _header) = (path, $"{typeof(IconCache).Module.ModuleVersionId} {settings}");
        if (!File.Exists(path))
        {
            return;
        }

        var bytes = File.ReadAllBytes(path);
        using var reader = new BinaryReader(new MemoryStream(bytes));
        if (bytes.Length > sizeof(ulong) && reader.ReadUInt64() == Hash.Of(bytes.AsSpan(sizeof(ulong))) && reader.ReadString() == _header)
        {
            while (reader.BaseStream.Position < bytes.Length)
            {
                _stored[reader.ReadUInt64()] = Read(reader, bytes);
            }
        }
    }

    public bool Has(IconSource source) => _stored.ContainsKey(source.Key);

    public CompiledIcon? Find(IconSource source) => _stored.TryGetValue(source.Key, out var icon) ? _used[source.Key] = icon : null;

    public void Add(IconSource source, CompiledIcon icon) => _used[source.Key] = icon;

    public void Save()
    {
        if (_used.Count == _stored.Count && _used.Keys.All(_stored.ContainsKey))
        {
            return;
        }

        var output = new MemoryStream(_used.Values.Sum(icon => icon.Bytes + BytesBesideMarkup));
        using var writer = new BinaryWriter(output);
        writer.Write(0UL);
        writer.Write(_header);
        foreach (var (key, icon) in _used)
        {
            writer.Write(key);
            Write(writer, icon);
        }

        var bytes = output.GetBuffer().AsSpan(0, (int)output.Length);
        BitConverter.TryWriteBytes(bytes, Hash.Of(bytes[sizeof(ulong)..]));
        OutputFile.Replace(_path, bytes);
    }

    private static void Write(BinaryWriter writer, CompiledIcon icon)
    {
        writer.Write(icon.Name);
        writer.Write(MemoryMarshal.AsBytes([icon.ViewBox]));
        writer.Write(string.Join('|', icon.Colors));
        writer.Write((byte)icon.Kind);
        writer.Write(icon.Utf8.Length);
        writer.Write(icon.Utf8.Span);
        writer.Write(icon.FallbackReason ?? "");
        writer.Write(icon.Need ?? "");
        writer.Write((byte)icon.OuterPaint);
        writer.Write(icon.Tones);
        writer.Write(icon.HasFrame);
        writer.Write(icon.Layers.Count);
        foreach (var (glyph, color, opacity) in icon.Layers)
        {
            var points = MemoryMarshal.AsBytes(glyph.Points.AsSpan());
            writer.Write(points.Length);
            writer.Write(points);
            writer.Write(glyph.Advance);
            writer.Write(glyph.IsFine);
            writer.Write(color);
            writer.Write(opacity);
        }
    }

    private static CompiledIcon Read(BinaryReader reader, byte[] file) =>
        new(
            reader.ReadString(),
            new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()),
            reader.ReadString().Split('|', StringSplitOptions.RemoveEmptyEntries),
            (DeliveryKind)reader.ReadByte(),
            Slice(reader, file)
        )
        {
            FallbackReason = reader.ReadString() is { Length: > 0 } reason ? reason : null,
            Need = reader.ReadString() is { Length: > 0 } need ? need : null,
            OuterPaint = (OuterPaint)reader.ReadByte(),
            Tones = reader.ReadInt32(),
            HasFrame = reader.ReadBoolean(),
            Layers = reader.ReadInt32() is > 0 and var count ? [.. Enumerable.Range(0, count).Select(_ => ReadLayer(reader, file))] : [],
        };

    private static ReadOnlyMemory<byte> Slice(BinaryReader reader, byte[] file)
    {
        var length = reader.ReadInt32();
        return file.AsMemory((int)reader.BaseStream.Seek(length, SeekOrigin.Current) - length, length);
    }

    private static GlyphLayer ReadLayer(BinaryReader reader, byte[] file)
    {
        var points = MemoryMarshal.Cast<byte, GlyphPoint>(Slice(reader, file).Span).ToArray();
        var glyph = new Glyph(points, advance: reader.ReadInt32()) { IsFine = reader.ReadBoolean() };
        return new(glyph, Color: reader.ReadInt32(), Opacity: reader.ReadSingle());
    }
}
