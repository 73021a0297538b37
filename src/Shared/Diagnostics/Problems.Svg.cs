using static IconBlazor.Shared.DiagnosticCode;

namespace IconBlazor.Shared;

// One icon's file.
internal static partial class Problems
{
    public static Problem Unreadable(string cause) =>
        Error(UnreadableFile, $"The file cannot be read: {cause} Check that it exists and that you may read it.");

    public static Problem EmptyFile() => Error(InvalidSvg, "The file is empty. Save the icon again, or remove the file.");

    public static Problem LfsPointer() => Error(InvalidSvg, "The file is a Git LFS pointer, not the icon. Run 'git lfs pull'.");

    public static Problem DamagedGzip() => Error(InvalidSvg, "The file is gzip data, but damaged. Save or download it again.");

    public static Problem NotSvg(string cause) =>
        Error(InvalidSvg, $"The file is not SVG: {cause}. Replace it with an SVG file, or remove it.");

    public static Problem MalformedXml(string cause) =>
        Error(InvalidSvg, $"The file is not well-formed XML: {cause} Correct it, or export the icon again.");

    public static Problem UnreadableImage() =>
        Warning(
            UnsafeContentRemoved,
            "Removed an embedded image that is damaged, or is not PNG, JPEG, GIF, WebP, AVIF, BMP, ICO or SVG. Embed it again in one of those formats."
        );

    public static Problem UnfitForPage(string wish, string obstacle, bool staysImage) =>
        Warning(
            DiffersInPage,
            $"The icon takes {wish}, so it belongs inside the page, but it has {obstacle}. "
                + (staysImage ? "It is drawn as an image, which the page cannot reach. " : "It may look different there than in its file. ")
                + "Remove one of the two from the file."
        );

    public static Problem NoSize(string? viewBox) =>
        Error(
            MissingSize,
            $"The icon has {(viewBox is null ? "no viewBox" : $"an invalid viewBox \"{viewBox}\"")}, and no width and height in absolute units. "
                + "Add a viewBox, such as viewBox=\"0 0 24 24\"."
        );

    public static Problem EmptyViewBox(string viewBox) =>
        Error(MissingSize, $"The icon's viewBox is \"{viewBox}\", which shows nothing. Give it a width and a height above zero.");

    public static Problem PastLimit(long limit, string unit) =>
        Error(
            LimitExceeded,
            FormattableString.Invariant($"The file is past the limit of {limit:N0} {unit}. Simplify it, or serve it as an ordinary image.")
        );

    public static Problem UseLoops(string id) =>
        Error(ReferenceCycle, $"A <use> leads back to itself through \"#{id}\". Remove one reference of the cycle.");

    public static Problem ReferenceLoops(string element) =>
        Error(ReferenceCycle, $"<{element}> leads back to itself through a reference. Remove one reference of the cycle.");

    public static Problem RemovedUnsafe(string what) =>
        Warning(
            UnsafeContentRemoved,
            $"Removed {what}: an icon may not run code or load other files. Delete it from the file to end this warning."
        );

    public static Problem BadPathData(string rest) =>
        Warning(
            InvalidPathData,
            $"The path data is invalid from \"{rest}\". As in a browser, the rest is not drawn. Correct it, or export the icon again."
        );
}
