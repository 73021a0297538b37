namespace IconBlazor.Cli.Processes;

/// <summary>Fetches the one web address that a user has given to the <c>import</c> command.</summary>
internal static class Download
{
    private const int MaxBytes = 16_000_000;

    public static bool IsAddress(string source) =>
        source.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
        || source.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
        || (source.StartsWith("//", StringComparison.Ordinal) && !Path.Exists(source));

    /// <returns>The saved file.</returns>
    public static string Save(string address, string folder, TimeSpan limit)
    {
        try
        {
            // iconfont.cn gives an address without a scheme, for the script and for the style sheet beside it. Only the script has drawings.
            var url = new UriBuilder(new Uri(address.StartsWith('/') ? "https:" + address : address));
            url.Path = url.Path.EndsWith(".css", StringComparison.Ordinal) ? Path.ChangeExtension(url.Path, ".js") : url.Path;
            using var client = new HttpClient { Timeout = limit, MaxResponseContentBufferSize = MaxBytes };
            var path = Path.Combine(
                folder,
                "download" + (Path.GetExtension(url.Path) is ".json" or ".svg" ? Path.GetExtension(url.Path) : ".js")
            );
            File.WriteAllBytes(path, client.GetByteArrayAsync(url.Uri).GetAwaiter().GetResult());
            return path;
        }
        catch (Exception e) when (e is HttpRequestException or UriFormatException or OperationCanceledException)
        {
            throw new InputException(
                Problems.NotDownloaded(e is OperationCanceledException ? $"It took more than {limit.TotalSeconds:0} seconds." : e.Message)
            );
        }
    }
}
