using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Fonts;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Storage;

/// <summary>The last build's compiled icons, so that an edit costs one icon and not all of them.</summary>
internal sealed class IconCache
{
    public const string FileName = "icons.cache";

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
                _stored[reader.ReadUInt64()] = Read(reader);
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

        var output = new MemoryStream();
        using var writer = new BinaryWriter(output);
        writer.Write(0UL);
        writer.Write(_header);
        foreach (var (key, icon) in _used)
        {
            writer.Write(key);
            Write(writer, icon);
        }

        var bytes = output.ToArray();
        BitConverter.TryWriteBytes(bytes, Hash.Of(bytes.AsSpan(sizeof(ulong))));
        OutputFile.Write(_path, bytes);
    }

    private static void Write(BinaryWriter writer, CompiledIcon icon)
    {
        writer.Write(icon.Name);
        writer.Write(MemoryMarshal.AsBytes([icon.ViewBox]));
        writer.Write(string.Join('|', icon.Colors));
        writer.Write((byte)icon.Kind);
        writer.Write(icon.Markup);
        writer.Write(icon.FallbackReason ?? "");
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

    private static CompiledIcon Read(BinaryReader reader) => new(
        reader.ReadString(),
        new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()),
        reader.ReadString().Split('|', StringSplitOptions.RemoveEmptyEntries),
        (DeliveryKind)reader.ReadByte(),
        reader.ReadString())
    {
        FallbackReason = reader.ReadString() is { Length: > 0 } reason ? reason : null,
        Layers = [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => ReadLayer(reader))],
    };

    private static GlyphLayer ReadLayer(BinaryReader reader) =>
        new(new([.. MemoryMarshal.Cast<byte, GlyphPoint>(reader.ReadBytes(reader.ReadInt32()).AsSpan())], reader.ReadInt32()) { IsFine = reader.ReadBoolean() }, reader.ReadInt32(), reader.ReadSingle());
}
