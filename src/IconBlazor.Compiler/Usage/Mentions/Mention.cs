namespace IconBlazor.Compiler.Usage.Mentions;

internal sealed record Place(string Path, int Line = 0, int Column = 0)
{
    public Diagnostic Report(Problem problem) => problem.At(Path, Line, Column);

    public override string ToString() => Line == 0 ? Path : $"{Path}:{Line}";
}

/// <summary>How a piece of code keeps an icon.</summary>
internal enum KeepRule
{
    Name,
    Constant,
    EnumMember,
    Prefix,
    Suffix,
    Namespace,
    Joined,
    IconKeep,
    Class,
    Variable,
    Word,
}

/// <summary>Where a mention stands.</summary>
internal enum Setting
{
    Code,

    /// <summary>An element's <c>id</c> or <c>class</c>, which code cannot join to a name.</summary>
    Html,

    /// <summary>A <c>class</c> attribute, or a string that is clearly a list of classes.</summary>
    ClassList,

    /// <summary>What looks like a comment. A constant there must exist, but keeps nothing.</summary>
    Comment,
}

internal interface IMention
{
    /// <summary>All that it says, but for its line and column.</summary>
    string Summary { get; }
}

internal sealed record Mention<T>(T What, Place Place, KeepRule Rule = KeepRule.Name) : IMention
{
    public Setting Setting { get; init; }

    public string Summary => $"{(What is string[] words ? string.Join(' ', words) : What)}\t{Rule}\t{Setting}\t{Place.Path}";
}
