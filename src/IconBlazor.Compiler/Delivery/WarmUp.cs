using IconBlazor.Compiler.Cleaning;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Sources;

namespace IconBlazor.Compiler.Delivery;

/// <summary>
/// The first icon takes as long as the next thousand, as it loads the code of every pass. Another core does that with a made-up icon,
/// while the arguments are read and the folders are listed.
/// </summary>
internal static class WarmUp
{
    private const string Icon = """
        <svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" class="a">
          <path fill="#000" fill-rule="evenodd" d="M2 2h9a4 4 0 0 1 4 4c0 3.5-2 5-5 5z"/><circle cx="12" cy="12" r="3"/><rect width="4" height="4" rx="1"/>
        </svg>
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Run(() =>
            {
                var icon = DeliveryChooser.Choose("", SvgCleaner.Clean(Icon, ColorMode.Auto, "", []), IconMode.Sprite, new());
                Hash.Fingerprint(icon.Utf8.Span);
                StoredJson.Write(1, json => json.WriteStrings("colors", icon.Colors));
            });
        }
    }
}
