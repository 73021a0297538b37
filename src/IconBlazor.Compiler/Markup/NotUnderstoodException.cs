using System.Runtime.CompilerServices;
using System.Text;

namespace IconBlazor.Compiler.Markup;

/// <summary>Ends the attempt to optimise an icon, which is then left as it is written. The message completes "it needs …".</summary>
internal sealed class NotUnderstoodException(string need) : Exception(need)
{
    public static void ThrowIf(bool condition, string need)
    {
        if (condition)
        {
            throw new NotUnderstoodException(need);
        }
    }

    public static void ThrowIf(bool condition, [InterpolatedStringHandlerArgument(nameof(condition))] Need need) =>
        ThrowIf(condition, need.ToString());

    /// <summary>A message that is put together only if it is needed, as the checks run for every element.</summary>
    [InterpolatedStringHandler]
    internal readonly struct Need
    {
        private readonly StringBuilder? _text;

        public Need(int literalLength, int formattedCount, bool condition, out bool isNeeded) =>
            (_text, isNeeded) = (condition ? new StringBuilder(literalLength + formattedCount) : null, condition);

        public void AppendLiteral(string text) => _text!.Append(text);

        public void AppendFormatted(string? text) => _text!.Append(text);

        public override string ToString() => _text?.ToString() ?? "";
    }
}
