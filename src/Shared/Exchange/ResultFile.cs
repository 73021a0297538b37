using System.Globalization;
using System.Text;

namespace IconBlazor.Shared;

/// <summary>A file for the browser: where it lies, and the name that the catalog has for it.</summary>
internal sealed record AssetFile(string Path, string HashedName);

/// <summary>What the build task logs and hands to the SDK. It replays this for as long as no input changes.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1852", Justification = "The compiler derives from it.")]
internal class ResultFile
{
    public List<Diagnostic> Diagnostics { get; } = [];

    public List<string> Summary { get; } = [];

    public List<string> Details { get; } = [];

    public List<AssetFile> Assets { get; } = [];

    /// <summary>The C# files to compile.</summary>
    public List<string> Code { get; } = [];

    /// <summary>The files for the analyzer.</summary>
    public List<string> AnalyzerFiles { get; } = [];

    /// <summary>Other files that must still be as they were for this result to hold.</summary>
    public List<string> Files { get; } = [];

    /// <summary>What the page will ask for, relative to its base. The build fails unless the SDK serves each.</summary>
    public List<string> Urls { get; } = [];

    /// <summary>Whether the build prunes, and so can choose its icons only when the probe has been compiled.</summary>
    public bool AwaitsProbe { get; set; }

    public bool Failed => Diagnostics.Exists(diagnostic => diagnostic.IsError);

    private Dictionary<string, List<string>> Lists =>
        new()
        {
            ["summary"] = Summary,
            ["detail"] = Details,
            ["code"] = Code,
            ["analyzer"] = AnalyzerFiles,
            ["file"] = Files,
            ["url"] = Urls,
        };

    public static ResultFile Parse(string text)
    {
        var file = new ResultFile();
        var lists = file.Lists;
        foreach (var record in Records.Parse(text))
        {
            switch (record.Kind)
            {
                case "error" or "warning":
                    file.Diagnostics.Add(ParseDiagnostic(record));
                    break;
                case "awaits":
                    file.AwaitsProbe = true;
                    break;
                case "asset":
                    file.Assets.Add(new(Path: record.Next(), HashedName: record.Next()));
                    break;
                case var kind when lists.TryGetValue(kind, out var list):
                    list.Add(record.Next());
                    break;
            }
        }

        return file;
    }

    public string Format()
    {
        var text = new StringBuilder(AwaitsProbe ? Records.Format("awaits") : "");
        Diagnostics.ForEach(diagnostic => text.Append(Format(diagnostic)));
        Assets.ForEach(asset => text.Append(Records.Format("asset", asset.Path, asset.HashedName)));
        foreach (var list in Lists)
        {
            list.Value.ForEach(value => text.Append(Records.Format(list.Key, value)));
        }

        return text.ToString();
    }

    private static Diagnostic ParseDiagnostic(RecordLine record) =>
        new(
            Code: (DiagnosticCode)ParseNumber(record.Next().Substring("IB".Length)),
            IsError: record.Kind == "error",
            Path: record.Next(),
            Line: ParseNumber(record.Next()),
            Column: ParseNumber(record.Next()),
            Message: record.Next()
        );

    private static string Format(Diagnostic diagnostic) =>
        Records.Format(
            diagnostic.IsError ? "error" : "warning",
            diagnostic.Id,
            diagnostic.Path,
            diagnostic.Line.ToString(CultureInfo.InvariantCulture),
            Math.Max(diagnostic.Column, Math.Sign(diagnostic.Line)).ToString(CultureInfo.InvariantCulture),
            diagnostic.Message
        );

    private static int ParseNumber(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
