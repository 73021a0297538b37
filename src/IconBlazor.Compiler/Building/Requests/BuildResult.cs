using IconBlazor.Compiler.Common.Files;

namespace IconBlazor.Compiler.Building.Requests;

/// <summary>A result while the compiler gathers it.</summary>
internal sealed class BuildResult : ResultFile
{
    /// <summary>Whether the last result holds, and so this one is empty.</summary>
    public bool IsUnchanged { get; set; }

    public void WriteCode(string path, string code)
    {
        OutputFile.Write(path, code);
        Code.Add(path);
    }

    public void WriteNames(string stem, NamesFile names) => WriteForAnalyzer(stem + NamesFile.Extension, names.Format());

    public void WriteForAnalyzer(string path, string text)
    {
        OutputFile.Write(path, text);
        AnalyzerFiles.Add(path);
        Files.Add(path);
    }

    /// <summary>Turns into warnings the errors that the project has chosen to live with.</summary>
    public void Relax(BuildRequest request)
    {
        var relaxed = Diagnostics
            .Distinct()
            .Select(diagnostic =>
                diagnostic switch
                {
                    { Code: DiagnosticCode.NotInClient } when request.NoWarn.Contains(diagnostic.Id) => diagnostic with { IsError = false },
                    _ => request.SkipInvalid ? diagnostic.Skipped() : diagnostic,
                }
            )
            .ToList();
        Diagnostics.Clear();
        Diagnostics.AddRange(relaxed);
    }
}
