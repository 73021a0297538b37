namespace IconBlazor.Compiler.Fonts.Formats.Tables;

/// <summary>Asks Windows to smooth in both directions, and never to snap to the pixel grid, at every size.</summary>
internal static class GaspTable
{
    private const int GrayAndSymmetricSmoothing = 0x000a;

    public static byte[] Write() => new TableWriter().Int16(1, 1, 0xffff, GrayAndSymmetricSmoothing).ToArray();
}
