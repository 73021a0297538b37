using System.Globalization;
using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Storage;

namespace IconBlazor.Compiler.Building;

/// <summary>What the build task logs and hands to the SDK. It replays this for as long as no input changes.</summary>
internal sealed class BuildResult
{
    public List<Diagnostic> Diagnostics { get; } = [];

    public List<string> Summary { get; } = [];

    public List<string> Details { get; } = [];

    public List<(string Path, Asset Asset)> Assets { get; } = [];

    /// <summary>The C# files to compile.</summary>
    public List<string> Code { get; } = [];

    /// <summary>Other files that must still be as they were for this result to hold.</summary>
    public List<string> Files { get; } = [];

    /// <summary>Whether the last result holds, and so this one is empty.</summary>
    public bool IsUnchanged { get; set; }

    public void WriteCode(string path, string code)
    {
        OutputFile.Write(path, code);
        Code.Add(path);
    }

    public bool Failed => Diagnostics.Exists(diagnostic => diagnostic.IsError);

    /// <summary>Turns into warnings the errors that the project has chosen to live with.</summary>
    public void Relax(BuildRequest request)
    {
        var relaxed = Diagnostics.Distinct().Select(diagnostic => diagnostic switch
        {
            { Code: DiagnosticCode.UnknownIcon } when request.NoWarn.Contains(diagnostic.Id) => diagnostic with { IsError = false },
            _ => request.SkipInvalid ? diagnostic.Skipped() : diagnostic,
        }).ToList();
        Diagnostics.Clear();
        Diagnostics.AddRange(relaxed);
    }

    public string ToRecords() => string.Concat([
        .. Diagnostics.Select(d => Records.Format(d.IsError ? "error" : "warning", d.Id, d.Path, d.Line.ToString(CultureInfo.InvariantCulture), Math.Max(d.Column, Math.Sign(d.Line)).ToString(CultureInfo.InvariantCulture), d.Message)),
        .. Summary.Select(line => Records.Format("summary", line)),
        .. Details.Select(line => Records.Format("detail", line)),
        .. Assets.Select(entry => Records.Format("asset", entry.Path, entry.Asset.HashedName)),
        .. Code.Select(path => Records.Format("code", path)),
        .. Files.Select(path => Records.Format("file", path))]);
}
