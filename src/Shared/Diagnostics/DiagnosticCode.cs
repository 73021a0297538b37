namespace IconBlazor.Shared;

/// <summary>Each value is the number after <c>IB</c>. A number is never reused, and has an entry in docs/diagnostics.md.</summary>
internal enum DiagnosticCode
{
    InvalidSvg = 1,
    MissingSize = 2,
    LimitExceeded = 3,
    ReferenceCycle = 4,
    UnreadableFile = 5,
    InvalidCollection = 6,
    DuplicateName = 7,
    InvalidName = 8,
    LinkSkipped = 9,
    UnsafeContentRemoved = 10,
    InvalidPathData = 11,
    UnknownIcon = 12,
    UnmatchedKeep = 13,
    InvalidAlias = 14,
    InvalidSetting = 15,
    StrokeWidthOnGlyph = 16,
    MissingIconHead = 17,
    InvalidStoredFile = 18,
    CompilerFailed = 19,
    OverBudget = 20,
    WouldOverwrite = 21,
    ExportFallsShort = 22,
    DownloadFailed = 23,
    AssetNotServed = 24,
    TagWithoutHelper = 25,
    NotCachedOffline = 26,
    DiffersInPage = 27,
}
