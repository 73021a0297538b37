using IconBlazor.Compiler.Bundling;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class SpriteFormat
{
    // The sprite is not hidden with display:none, because gradients stop working under it.
    private const string Unseen = " width=\"0\" height=\"0\" aria-hidden=\"true\" style=\"position:absolute\"";

    public static void Write(ExportJob job)
    {
        var (ids, stem) = (ExportNames.Words(job), Slug.Of(job.Options.SetName));
        var symbols = job.Map("Compiling", (icon, diagnostics) =>
            new CompiledIcon(
                icon.Name,
                icon.Drawing.ViewBox,
                icon.Drawing.Colors,
                DeliveryKind.Sprite,
                icon.WithOwnIds(Symbol(icon, job.Options.Single, diagnostics))
            )
        );
        var files = new Dictionary<string, string>();
        bool Fits(List<CompiledIcon> part) => part.Sum(icon => (long)icon.Bytes) <= job.Options.SplitBytes;
        IEnumerable<Part> parts = job.Options.Single ? [new("", stem, symbols)] : Splitter.Split(symbols, Fits);
        foreach (var part in parts)
        {
            var content = SpriteWriter.Write(part.Icons.Select(icon => (ids[icon.Name], icon)), job.Options.Single ? Unseen : "");
            var file = job.Options.Single ? stem + ".svg" : new Asset(part.StemOr(stem), ".svg", content).HashedName;
            job.Output.Write(file, content);
            part.Icons.ForEach(icon => files[icon.Name] = file);
        }

        job.Write(stem + ".d.ts", TypeScriptFormat.NameType(symbols.Select(icon => icon.Name)));
        job.Output.Write(stem + ".sprite.json", StoredJson.Write(1, json =>
            {
                json.WriteStartObject("icons");
                foreach (var icon in symbols)
                {
                    json.WriteStartObject(icon.Name);
                    json.WriteString("file", files[icon.Name]);
                    json.WriteString("id", ids[icon.Name]);
                    json.WriteString("viewBox", (icon.ViewBox with { X = 0, Y = 0 }).ToString());
                    json.WriteStrings("colors", icon.Colors);
                    json.WriteEndObject();
                }

                json.WriteEndObject();
            }));
    }

    // The image is embedded as text, which compresses far better than base64.
    private static string ToUrl(string svg) =>
        "data:image/svg+xml," + svg.Replace("%", "%25").Replace("#", "%23").Replace("<", "%3C").Replace(">", "%3E").Replace("\"", "%22");

    private static string Symbol(ExportIcon icon, bool isPasted, List<Diagnostic> diagnostics)
    {
        if (!isPasted && DeliveryChooser.TryMakePlain(icon.Drawing) is { } plain)
        {
            return SymbolMarkup.Write(plain);
        }

        if (!isPasted && !icon.Drawing.FollowsPage)
        {
            return SymbolMarkup.ForImage(icon.Drawing.ViewBox, ToUrl(icon.Drawing.ToDocument()));
        }

        if (!isPasted)
        {
            diagnostics.Add(Problems.NotForExternalSprite(icon.Name, Effects.BeyondSprites(icon.Drawing) ?? "a clip").At(icon.Source.Path));
        }

        return SymbolMarkup.Write(icon.Drawing.WithVariables());
    }
}
