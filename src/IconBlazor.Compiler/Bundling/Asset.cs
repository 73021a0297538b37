using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Bundling;

/// <summary>A file for the browser.</summary>
internal sealed class Asset(string stem, string extension, byte[] content)
{
    public string Stem { get; } = stem;

    public string Extension { get; } = extension;

    public byte[] Content { get; } = content;

    public string HashedName { get; } = $"{stem}.{Hash.Fingerprint(content)}{extension}";
}
