namespace IconBlazor.Compiler.Common.Files;

/// <summary>The files of the Resources folder, by name.</summary>
internal static class Resource
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Resource).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
