using System.Collections.Concurrent;
using AngleSharp.Dom;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace IconBlazor.Tests;

public abstract class ComponentTest : BunitContext
{
    protected ComponentTest() => Services.AddSingleton<ILoggerFactory>(Log);

    protected RecordingLog Log { get; } = new();

    /// <summary>Renders a component from an anonymous object, whose underscores become dashes.</summary>
    protected IRenderedComponent<T> Show<T>(object parameters)
        where T : IComponent =>
        Render<T>(builder =>
        {
            builder.OpenComponent<T>(0);
            builder.AddMultipleAttributes(
                1,
                parameters
                    .GetType()
                    .GetProperties()
                    .Select(property => KeyValuePair.Create(property.Name.Replace('_', '-'), property.GetValue(parameters)))
            );
            builder.CloseComponent();
        });

    protected IElement Svg(object parameters) => Show<Icon>(parameters).Find("svg");
}

public sealed class RecordingLog : ILoggerFactory, ILogger
{
    public ConcurrentQueue<string> Warnings { get; } = [];

    public ILogger CreateLogger(string categoryName) =>
        categoryName == "IconBlazor" ? this : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception exception,
        Func<TState, Exception, string> formatter
    ) => Warnings.Enqueue(formatter(state, exception));

    public bool IsEnabled(LogLevel logLevel) => true;

    public IDisposable BeginScope<TState>(TState state) => null;

    public void AddProvider(ILoggerProvider provider) { }

    public void Dispose() { }
}
