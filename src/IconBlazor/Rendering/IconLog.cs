using System.Runtime.CompilerServices;
using IconBlazor.Catalog;
using IconBlazor.Shared;
using Microsoft.Extensions.Logging;

namespace IconBlazor.Rendering;

/// <summary>Logs each problem once per app, and only so many, since names may come from a database or a URL.</summary>
internal readonly struct IconLog(IServiceProvider? services)
{
    public const int MaxWarnings = 100;

    private const int MaxTextLength = 100;

    private static readonly ConditionalWeakTable<ILoggerFactory, HashSet<string>> Logged = [];

    private static readonly WeakReference<ILoggerFactory?> LastFactory = new(null);
    private static readonly HashSet<string> Printed = [];
    private static int _lastServices;

    /// <summary>Static methods have no services, and so log where the last component would.</summary>
    public static void Remember(IServiceProvider? services)
    {
        if (
            RuntimeHelpers.GetHashCode(services) is var id
            && id != _lastServices
            && services?.GetService(typeof(ILoggerFactory)) is ILoggerFactory factory
        )
        {
            _lastServices = id;
            LastFactory.SetTarget(factory);
        }
    }

    // Finding the nearest name reads all names, so it is not done for a name that has been logged, or that will not be.
    public void UnknownIcon(string name, CatalogReader catalog)
    {
        var shown = Shorten(name);
        Warn(new(1, nameof(UnknownIcon)), $"There is no icon '{shown}' in this build.", () =>
            NearestName.Suggest(catalog.FindNearest(IconName.Normalize(shown))) is { Length: > 0 } hint
                ? hint + " If not, and the name is only known at run time, keep it with an IconKeep item."
                : $" Check the name. If it is only known at run time, add <IconKeep Include=\"{IconName.Normalize(shown)}\" /> to the project file."
        );
    }

    public void BlockedByPolicy(string name) =>
        Warn(
            new(8, nameof(BlockedByPolicy)),
            $"The Colors, StrokeWidth or size of '{name}' needs an inline style, which IconBlazorContentSecurityPolicy forbids. Set it with a CSS class."
        );

    public void WouldBePruned(string name) =>
        Warn(
            new(2, nameof(WouldBePruned)),
            $"The icon '{name}' is not named in the code, so a Release build will drop it. Add <IconKeep Include=\"{name}\" /> to the project file."
        );

    public void StrokeWidthOnGlyph(string name) =>
        Warn(
            new(3, nameof(StrokeWidthOnGlyph)),
            $"StrokeWidth cannot change '{name}', which is drawn by a font. Remove StrokeWidth, or set Mode=\"Sprite\" on the icon's IconSet."
        );

    public void InvalidValue(string parameter, string value, string expected) =>
        Warn(new(4, nameof(InvalidValue)), $"An icon's {parameter} is '{Shorten(value)}', which is ignored. Use {expected}.");

    public void BadEdit(string diagnostic) => Warn(new(5, nameof(BadEdit)), diagnostic);

    public void NotInline(string name) =>
        Warn(
            new(6, nameof(NotInline)),
            $"The markup of '{name}' is not in this build. Add <IconKeep Include=\"{name}\" Inline=\"true\" /> to the project file."
        );

    public void UnknownBlazor() =>
        Warn(
            new(7, nameof(UnknownBlazor)),
            "This version of Blazor does not tell which library an icon is in. Where two libraries have an icon of one name, "
                + "both now draw the same one. Update IconBlazor, or rename one of the icons."
        );

    /// <summary>The choice that a value spells in any case. The first is the default.</summary>
    public string Choose(string parameter, string? value, string[] choices)
    {
        foreach (var choice in choices)
        {
            if (string.IsNullOrEmpty(value) || choice.Equals(value, StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        InvalidValue(parameter, value!, "one of " + string.Join(", ", choices));
        return choices[0];
    }

    private static string Shorten(string text) => string.Concat(text.Take(MaxTextLength).Select(c => char.IsControl(c) ? ' ' : c));

    private void Warn(EventId id, string message, Func<string>? advice = null)
    {
        var factory =
            services?.GetService(typeof(ILoggerFactory)) as ILoggerFactory ?? (LastFactory.TryGetTarget(out var last) ? last : null);
        var logged = factory is null ? Printed : Logged.GetValue(factory, _ => []);
        bool isLast;
        lock (logged)
        {
            if (logged.Count == MaxWarnings || !logged.Add(message))
            {
                return;
            }

            isLast = logged.Count == MaxWarnings;
        }

        message += advice?.Invoke() + (isLast ? " Further icon warnings are not logged." : "");

        try
        {
            factory?.CreateLogger("IconBlazor").Log(LogLevel.Warning, id, message, null, static (text, _) => text);
        }
        catch (ObjectDisposedException)
        {
            factory = null;
        }

        if (factory is null)
        {
            Console.WriteLine("warn: IconBlazor: " + message);
        }
    }
}
