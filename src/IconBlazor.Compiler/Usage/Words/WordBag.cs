using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using IconBlazor.Compiler.Common.Files;
using IconBlazor.Compiler.Usage.Mentions;
using IconBlazor.Compiler.Usage.Scanning;
using IconBlazor.Compiler.Usage.Scanning.Metadata;

namespace IconBlazor.Compiler.Usage.Words;

/// <summary>The words of one assembly or text file, for cutting a font whose classes and ligatures are known only later.</summary>
internal sealed partial class WordBag(string path, bool isOwn)
{
    private const int MaxWordLength = 100;

    public string Path => path;

    /// <summary>False for a package's file. The constants and resources of such an assembly say nothing of what it draws.</summary>
    public bool IsOwn => isOwn;

    /// <summary>Each run of letters, digits, dashes and underscores.</summary>
    public HashSet<string> Words { get; } = [];

    /// <summary>The strings that are one word, and the enum members, as names. Code may join such a name to a prefix.</summary>
    public HashSet<string> Names { get; } = [];

    public HashSet<int> CodePoints { get; } = [];

    /// <summary>The values of <c>integrity</c> attributes and of a service worker's list.</summary>
    public HashSet<string> Hashes { get; } = [];

    /// <summary>The names of the assemblies that an assembly uses.</summary>
    public HashSet<string> References { get; } = [];

    public static WordBag Read(string path, bool isOwn)
    {
        var bag = new WordBag(path, isOwn);
        if (path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase))
        {
            bag.ReadAssembly();
        }
        else
        {
            bag.Add(InputFile.ReadText(path, Limits.CollectionBytes));
        }

        return bag;
    }

    private void ReadAssembly()
    {
        using var image = new PEReader(File.OpenRead(path));
        var (metadata, data) = (image.GetMetadataReader(), new AssemblyData(image));
        References.UnionWith(
            metadata.AssemblyReferences.Select(reference => metadata.GetString(metadata.GetAssemblyReference(reference).Name))
        );
        var first = metadata.GetHeapSize(HeapIndex.UserString) > 1 ? MetadataTokens.UserStringHandle(1) : default;
        for (var text = first; !text.IsNil; text = metadata.GetNextHandle(text))
        {
            Add(metadata.GetUserString(text));
        }

        if (isOwn)
        {
            var types = metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).ToList();
            types
                .SelectMany(type => data.ConstantsOf(type).Concat(data.EnumMembersOf(type)))
                .Concat(data.AttributeArguments())
                .Concat(data.Utf8Literals())
                .ToList()
                .ForEach(Add);

            // The strings of a resource table are UTF-8 too, between bytes that are no part of any word.
            data.Resources().ToList().ForEach(resource => Add(new StreamReader(resource.Open()).ReadToEnd()));
        }
    }

    private void Add(string text)
    {
        foreach (var match in Word().EnumerateMatches(text))
        {
            var (start, end) = (match.Index, match.Index + match.Length);
            var word = match.Length <= MaxWordLength ? text[start..end] : "";
            Words.Add(word);
            if ((start == 0 || text[start - 1] is '"' or '\'' or '>') && (end == text.Length || text[end] is '"' or '\'' or '<'))
            {
                Names.Add(IconName.Normalize(word));
            }
        }

        CodePoints.UnionWith(StyleFinder.FindCharacters(new(text, new Place(path))).Select(character => character.What));
        Hashes.UnionWith(Integrity().Matches(text).Select(hash => hash.Value.Replace("\\u002B", "+").Replace("\\", "")));
    }

    [GeneratedRegex("[A-Za-z0-9_-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"sha(256|384|512)-[A-Za-z0-9+/\\=]+")]
    private static partial Regex Integrity();
}
