namespace IconBlazor.Build;

/// <summary>The files of one kind of compiler run. The stamp is removed first and written last, so a run that is cut short is never trusted.</summary>
internal sealed class Exchange(string directory, string kind)
{
    private readonly string _stampPath = Path.Combine(directory, kind + ".stamp");

    public string RequestPath { get; } = Path.Combine(directory, kind + ".request");

    public string ResultPath { get; } = Path.Combine(directory, kind + ".result");

    public string[] Paths => [RequestPath, ResultPath, _stampPath];

    public void WriteRequest(string request)
    {
        Directory.CreateDirectory(directory);
        Unseal();
        BusyFile.Delete(ResultPath);
        BusyFile.Retry(RequestPath, () => File.WriteAllText(RequestPath, request));
    }

    public ResultFile ReadResult() => ResultFile.Parse(File.Exists(ResultPath) ? File.ReadAllText(ResultPath) : "");

    /// <summary>The stamps of the last run that succeeded, if its files are still as it left them.</summary>
    public InputStamps? ReadStamps() =>
        File.Exists(_stampPath) && File.ReadAllLines(_stampPath) is { Length: 3 } lines && lines[2] == StampOutputs()
            ? new(Icons: lines[0], Code: lines[1])
            : null;

    public void Unseal() => BusyFile.Delete(_stampPath);

    public void Seal(InputStamps inputs) =>
        BusyFile.Retry(_stampPath, () => File.WriteAllLines(_stampPath, [inputs.Icons, inputs.Code, StampOutputs()]));

    private string StampOutputs()
    {
        var result = ReadResult();
        return Stamp.Of("", [ResultPath, .. result.Code, .. result.Files, .. result.Assets.Select(asset => asset.Path)]);
    }
}
