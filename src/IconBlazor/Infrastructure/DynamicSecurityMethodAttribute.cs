namespace System.Security;

/// <summary>
/// The C# compiler turns this into the metadata flag <c>reqsecobj</c>. The runtime inlines neither a method with that flag nor its caller,
/// so <see cref="Reflection.Assembly.GetCallingAssembly"/> stays right in optimised code. .NET marks <c>Type.GetType</c> in the same way.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class DynamicSecurityMethodAttribute : Attribute;
