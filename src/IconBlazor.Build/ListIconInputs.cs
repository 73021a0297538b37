using Microsoft.Build.Framework;

namespace IconBlazor.Build;

/// <summary>Lists what Visual Studio must compare to know that a build is due. A rename or a deletion shows only in a folder's time.</summary>
public sealed class ListIconInputs : Microsoft.Build.Utilities.Task
{
    /// <summary>The icon folder, the sets and the scanned files.</summary>
    public ITaskItem[] Roots { get; set; } = [];

    /// <summary>Those that exist, with all files and folders inside them.</summary>
    [Output]
    public ITaskItem[] Inputs { get; private set; } = [];

    /// <inheritdoc />
    public override bool Execute()
    {
        var entries = Roots.SelectMany(root => InputTree.Walk(root.FullPath())).Where(entry => entry.Exists);
        Inputs = [.. entries.Select(entry => entry.FullName).Distinct().Select(Items.Of)];
        return true;
    }
}
