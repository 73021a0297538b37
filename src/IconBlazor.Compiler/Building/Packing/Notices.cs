using System.Text;
using IconBlazor.Compiler.Building.Planning;
using IconBlazor.Compiler.Building.Requests;
using IconBlazor.Compiler.Bundling;

namespace IconBlazor.Compiler.Building.Packing;

/// <summary>The one file with the credit and the licence of every set of which an app ships an icon.</summary>
internal static class Notices
{
    /// <summary>Those of the icons that this project ships, in any form.</summary>
    public static List<string> Of(ProjectPlan plan) =>
        [
            .. plan
                .Shipment.ToCompile.Concat(
                    plan.Styled.Select(icon => icon.Key).Concat(plan.Inlined).Select(name => plan.Index[name].Source)
                )
                .Select(source => source.Settings.Notice)
                .OfType<string>()
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    public static void AddTo(Bundle bundle, BuildRequest request, ProjectPlan plan)
    {
        var notices = request is { OwnsPage: true, HasWebAssets: true }
            ? Of(plan).Union(plan.Libraries.SelectMany(library => library.Notices)).ToList()
            : [];
        if (notices.Count > 0)
        {
            var text = string.Join(
                $"\n\n{new string('-', 80)}\n\n",
                notices.Order(StringComparer.Ordinal).Prepend("This app shows icons from these sets.")
            );

            // Servers name no encoding for a text file, so a byte order mark does.
            bundle.Add(new("NOTICES", ".txt", Encoding.UTF8.GetBytes($"\ufeff{text}\n")));
        }
    }
}
