using System.Diagnostics.CodeAnalysis;
using IconBlazor.Catalog;
using IconBlazor.Shared;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;

namespace IconBlazor;

/// <summary>A form input whose value is the name of a shipped icon. It needs an interactive render mode.</summary>
/// <example><code>&lt;IconPicker id="icon" @bind-Value="item.Icon" From="lucide, brand" /&gt;</code></example>
public sealed partial class IconPicker
{
    // The style sheet has the same number of columns, and shows one row less than a batch.
    private const int Columns = 8;
    private const int Batch = 7 * Columns;

    private static readonly IconPickerTexts English = new();

    private readonly string _id = IconEntry.NewIdPrefix();
    private DotNetObjectReference<Callbacks>? _callbacks;
    private ElementReference _root;

    // Null while the picker is closed.
    private List<IconEntry>? _found;
    private int _shown;
    private int _active;
    private bool _hasQuery;

    /// <summary>The namespaces to offer, separated by commas. A lone <c>:</c> stands for the icons that have none. The default is all.</summary>
    [Parameter]
    public string? From { get; set; }

    /// <summary>The texts, which are English by default.</summary>
    [Parameter]
    public IconPickerTexts Texts { get; set; } = English;

    [Inject]
    private IJSRuntime Script { get; set; } = default!;

    private bool IsOpen => _found is not null;

    private bool HasValue => !string.IsNullOrEmpty(CurrentValue);

    private bool IsDisabled => AdditionalAttributes?.GetValueOrDefault("disabled") is not (null or false);

    private IEnumerable<KeyValuePair<string, object>>? FieldAttributes => AdditionalAttributes?.Where(attribute => attribute.Key != "name");

    /// <inheritdoc />
    public override Task SetParametersAsync(ParameterView parameters)
    {
        // Only a form needs the expression that @bind-Value supplies.
        ValueExpression ??= () => Value;
        return base.SetParametersAsync(parameters);
    }

    /// <inheritdoc />
    protected override bool TryParseValueFromString(
        string? value,
        out string? result,
        [NotNullWhen(false)] out string? validationErrorMessage
    )
    {
        (result, validationErrorMessage) = (value, null);
        return true;
    }

    /// <inheritdoc />
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(Callbacks))]
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!firstRender)
        {
            return;
        }

        try
        {
            _callbacks = DotNetObjectReference.Create(new Callbacks(this));
            await using var module = await Script.InvokeAsync<IJSObjectReference>("import", "./_content/IconBlazor/picker.js");
            await module.InvokeVoidAsync("attach", _root, _callbacks);
        }
        catch (Exception e) when (e is JSDisconnectedException or ObjectDisposedException or OperationCanceledException)
        {
            // The user has left the page.
        }
    }

    /// <inheritdoc />
    protected override void Dispose(bool disposing)
    {
        _callbacks?.Dispose();
        base.Dispose(disposing);
    }

    private static string Flag(bool value) => value ? "true" : "false";

    // A Debug build has more icons than will ship, and a name that is stored must still draw in production.
    private void Find(string? query)
    {
        _found = [.. CatalogSearch.Find(query, IconName.ListNamespaces(From)).Where(icon => !icon.WouldBePruned)];
        (_shown, _active, _hasQuery) = (Batch, -1, !string.IsNullOrWhiteSpace(query));
    }

    private void Toggle()
    {
        if (IsOpen)
        {
            _found = null;
        }
        else
        {
            Find(null);
        }
    }

    private void Choose(string? name) => (_found, CurrentValue) = (null, name);

    private void OnSearchKey(KeyboardEventArgs key)
    {
        switch (key.Key)
        {
            case "Escape":
                _found = null;
                break;
            case "Enter" when _found is { Count: > 0 } && (_active >= 0 || _hasQuery):
                Choose(_found[Math.Max(_active, 0)].Name);
                break;
            case "ArrowDown" or "ArrowUp":
                Move(
                    key.Key == "ArrowUp" ? -Columns
                    : _active < 0 ? 1
                    : Columns
                );
                break;

            // Until an icon is active, these keys move the caret.
            case "ArrowRight"
            or "ArrowLeft" when _active >= 0:
                Move(key.Key == "ArrowRight" ? 1 : -1);
                break;
        }
    }

    private void Move(int steps)
    {
        _active = Math.Clamp(_active + steps, -1, (_found?.Count ?? 0) - 1);
        _shown = Math.Max(_shown, ((_active / Columns) + 2) * Columns);
    }

    // Apart from the component, so that what the script calls is no public API.
    private sealed class Callbacks(IconPicker picker)
    {
        [JSInvokable]
        public Task Close() => Update(() => picker._found = null);

        [JSInvokable]
        public Task ShowMore(int shown) => Update(() => picker._shown = Math.Max(picker._shown, Math.Min(shown, picker._shown) + Batch));

        private Task Update(Action change) =>
            picker.InvokeAsync(() =>
            {
                change();
                picker.StateHasChanged();
            });
    }
}
