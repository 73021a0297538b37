using System.Text;

namespace IconBlazor.Compiler.Usage.Scanning;

/// <summary>Boils a large text down to the few fields that are made of the words of icon names. It never holds the whole text.</summary>
internal sealed class WordSieve(IEnumerable<string> names)
{
    private const int MaxFields = 50_000;
    private const int MaxFieldLength = 400;

    // It stands for the other words of a sentence, so that a sentence does not pass for a list of names.
    private const string OtherWords = "zzzz";

    private static readonly char[] Separators = [':', '-'];

    private readonly HashSet<string> _words = [.. names.Append("ib").SelectMany(WordsOf)];

    /// <summary>Each field once, as a quoted string on a line of its own.</summary>
    public string Reduce(TextReader text)
    {
        var (kept, field) = (new HashSet<string>(), new StringBuilder());
        for (var next = 0; next >= 0; )
        {
            next = text.Read();
            var isEnd = next is < 0 or '<' or '>' || (!char.IsAsciiLetterOrDigit((char)next) && StringRules.FieldEnds.Contains((char)next));
            if (!isEnd && field.Length < (next == ' ' ? MaxFieldLength / 2 : MaxFieldLength))
            {
                field.Append((char)next);
            }
            else if (field.Length > 0)
            {
                Keep(field.ToString(), kept);
                Limits.Check(kept.Count, MaxFields, "different texts that may be names");
                field.Clear();
            }
        }

        return string.Concat(kept.Select(found => $"\"{found}\"\n"));
    }

    private static string[] WordsOf(string name) => IconName.Normalize(name).Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private void Keep(string field, HashSet<string> kept)
    {
        var tokens = StringRules.Unescape(field).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var known = Array.FindAll(tokens, IsKnown);
        if (known.Length == tokens.Length)
        {
            kept.Add(string.Join(' ', known));
        }
        else
        {
            kept.UnionWith(known.Select(token => $"{token} {OtherWords}"));
        }
    }

    private bool IsKnown(string token) =>
        token.AsSpan().ContainsAnyInRange('\ue000', '\uf8ff')
        || (
            WordsOf(StringRules.IsImageFile(token) ? Path.GetFileNameWithoutExtension(token) : token) is [_, ..] words
            && Array.TrueForAll(words, _words.Contains)
        );
}
