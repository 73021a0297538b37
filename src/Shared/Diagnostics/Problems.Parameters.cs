namespace IconBlazor.Shared;

/// <summary>Values that have no effect in the page.</summary>
internal static partial class Problems
{
    public static Problem InvalidParameter(string parameter, string value, string expected) =>
        Warning(DiagnosticCode.InvalidParameter, $"{parameter} is '{value}', which is ignored. Use {expected}.");

    public static Problem NeedsInlineStyle(string use, string property) =>
        Warning(
            DiagnosticCode.BlockedByPolicy,
            $"{use} needs an inline style, which IconBlazorContentSecurityPolicy forbids, and so has no effect. Set {property} with a CSS class."
        );

    public static Problem NeedsSource(string use, string source, string directive) =>
        Warning(
            DiagnosticCode.BlockedByPolicy,
            $"{use} draws nothing under IconBlazorContentSecurityPolicy. Add {source} to the policy's {directive}."
        );

    public static Problem PickerIsThinned(string patterns) =>
        Warning(
            DiagnosticCode.NotShipped,
            $"This picker offers only the icons that ship, and a pruned build drops those that no code names. To offer all of them, add <IconKeep Include=\"{patterns}\" /> to the project file."
        );

    public static Problem NoSuchNamespace(string space, string hint) =>
        Warning(
            DiagnosticCode.InvalidParameter,
            $"From lists '{space}', which is no namespace of icons.{hint} Correct it, or add the set to the project."
        );
}
