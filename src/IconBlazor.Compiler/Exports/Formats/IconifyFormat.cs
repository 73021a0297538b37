using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Common.Naming;
using IconBlazor.Compiler.Delivery;
using IconBlazor.Compiler.Exports.Jobs;

namespace IconBlazor.Compiler.Exports.Formats;

internal static class IconifyFormat
{
    public static void Write(ExportJob job)
    {
        var (words, taken) = (ExportNames.Words(job with { Options = job.Options with { Case = NameCase.Kebab } }), new HashSet<string>());
        job.Output.Write(Slug.Of(job.Options.SetName) + ".json", StoredJson.Write(null, json =>
            {
                json.WriteString("prefix", Spell(job.Options.SetName));
                json.WriteStartObject("icons");
                foreach (var icon in job.Icons)
                {
                    var (name, box) = (Spell(words[icon.Name]), icon.Drawing.ViewBox);
                    json.WriteStartObject(taken.Add(name) ? name : $"{name}-{Hash.Short(icon.Name, 6)}");
                    json.WriteString("body", icon.WithOwnIds(InlineMarkup.Write(icon.Drawing.ForPage())));
                    foreach (
                        var (member, value) in (ReadOnlySpan<(string, double)>)
                            [("left", box.X), ("top", box.Y), ("width", box.Width), ("height", box.Height)]
                    )
                    {
                        if (value != 0)
                        {
                            json.WriteNumber(member, value);
                        }
                    }

                    json.WriteEndObject();
                }

                json.WriteEndObject();
            }));
    }

    /// <summary>Iconify's names, like those of custom elements, have only a to z, digits and single dashes.</summary>
    public static string Spell(string name)
    {
        static string InAscii(char c) =>
            char.IsAsciiLetterOrDigit(c) ? c.ToString()
            : c is '-' or ':' ? "-"
            : $"-u{(int)c:x}-";
        return IconName.Normalize(string.Concat(IconName.Normalize(name).Select(InAscii)));
    }
}
