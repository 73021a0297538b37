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

    public Change FindChange(InputStamps inputs) => (File.Exists(_stampPath) ? File.ReadAllLines(_stampPath) : []) switch
    {
        { Length: 2 } lines when lines[0] == WithOutputs(inputs.Icons) => lines[1] == inputs.Code ? Change.None : Change.CodeOnly,
        _ => Change.Any,
    };

    public void Unseal() => BusyFile.Delete(_stampPath);

    public void Seal(InputStamps inputs) => BusyFile.Retry(_stampPath, () => File.WriteAllLines(_stampPath, [WithOutputs(inputs.Icons), inputs.Code]));

    private string WithOutputs(string inputStamp)
    {
        var result = ReadResult();
        return Stamp.Of(inputStamp, [ResultPath, .. result.Code, .. result.Files, .. result.Assets.Select(asset => asset.Path)]);
    }
}
