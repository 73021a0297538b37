using IconBlazor.Compiler.Sources.Libraries;
using IconBlazor.Compiler.Usage.Mentions;

namespace IconBlazor.Compiler.Usage.Selection;

/// <summary>
/// Finds the classes and variables of libraries that this project must define itself: it overrides or supplies their icon,
/// or the library has no style sheet when the app starts.
/// </summary>
internal sealed class LibraryStyles(IReadOnlyList<IconLibrary> libraries, IconIndex index, Shipment shipment, string project)
{
    public IEnumerable<IconClass> FindClasses() =>
        from library in libraries
        from use in library.Classes
        let icon = index.Resolve(use.Icon)
        where icon is not null && !IsDrawnBy(library, icon)
        select new IconClass(new("", "", use.With), use.Class, icon, new(project)) { IsOverride = true };

    public IEnumerable<IconVariable> FindVariables() =>
        from library in libraries
        let words = library.Variables.Select(variable => new Mention<string>(variable, new(project))).ToList()
        from use in StyledIcons.FindVariables(index, words, new(), [])
        where !IsDrawnBy(library, use.Icon)
        select use;

    private bool IsDrawnBy(IconLibrary library, string icon) =>
        library.HasStyles && shipment.Shippers.Contains(library.Assembly) && index[icon].IsKnownTo(library);
}
