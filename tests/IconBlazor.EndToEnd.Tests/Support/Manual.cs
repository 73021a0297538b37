using System.Text.RegularExpressions;

namespace IconBlazor.EndToEnd.Tests.Support;

/// <summary>Reads the snippets of the docs, so that a test does what a reader would.</summary>
internal static class Manual
{
    public static List<string> Snippets(string page, string language) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Repository.PathOf("docs/" + page)).ReplaceLineEndings("\n"),
                    $@"(?ms)^( *)```{language}\n(.*?)^ *```"
                )
                .Select(block => Regex.Replace(block.Groups[2].Value, "(?m)^" + block.Groups[1].Value, "")),
        ];

    /// <summary>Replaces each run of removed lines with the added lines after it. Indentation does not count, and "..." stands for the rest of a line.</summary>
    public static string ApplyDiff(string text, string diff)
    {
        foreach (Match change in Regex.Matches(diff, @"(?m)(^-(?<old>.*)\n)+(^\+(?<new>.*\n))*"))
        {
            var old = string.Join(
                @"\s*",
                change.Groups["old"].Captures.Select(line => Regex.Escape(line.Value.Trim()).Replace(@"\.\.\.", ".*"))
            );
            Assert.Matches(old, text);
            text = Regex.Replace(text, old, _ => string.Concat(change.Groups["new"].Captures.Select(line => line.Value)).Trim());
        }

        return text;
    }
}
