using IconBlazor.Shared;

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
        File.Delete(_stampPath);
        File.Delete(ResultPath);
        File.WriteAllText(RequestPath, request);
    }

    public List<string[]> ReadResult() => File.Exists(ResultPath) ? [.. Records.Parse(File.ReadAllText(ResultPath))] : [];

    public bool IsCurrent(string inputStamp) => File.Exists(_stampPath) && File.ReadAllText(_stampPath) == WithOutputs(inputStamp);

    public void Seal(string inputStamp) => File.WriteAllText(_stampPath, WithOutputs(inputStamp));

    private string WithOutputs(string inputStamp) =>
        Stamp.Of(inputStamp, [ResultPath, .. ReadResult().Where(record => record[0] is "code" or "asset" or "file").Select(record => record[1])]);
}
