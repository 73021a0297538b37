namespace IconBlazor;

/// <summary>Marks a parameter, property or field as holding an icon's name, or several. The build then checks each constant that it is given.</summary>
/// <example><code>[Parameter, IconName] public string? Icon { get; set; }</code></example>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class IconNameAttribute : Attribute;
