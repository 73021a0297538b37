using System.Globalization;

namespace IconBlazor.Compiler.Markup;

/// <summary>Reads SVG's packed number lists, in which <c>1.5.5-2</c> is three numbers.</summary>
internal ref struct NumberReader(ReadOnlySpan<char> text)
{
    private const int ExactDigits = 15;

    private readonly ReadOnlySpan<char> _text = text;

    public int Position { get; set; }

    public readonly ReadOnlySpan<char> Rest => _text[Position..];

    /// <summary>Skips separators and returns the next character, or zero at the end.</summary>
    public char Peek()
    {
        while (Position < _text.Length && _text[Position] is ' ' or ',' or '\n' or '\t' or '\r' or '\f')
        {
            Position++;
        }

        return At(Position);
    }

    public bool TryRead(out double value)
    {
        var sign = Peek();
        var i = sign is '-' or '+' ? Position + 1 : Position;
        var (mantissa, divisor, digits) = (0.0, 1.0, 0);
        for (; char.IsAsciiDigit(At(i)); i++, digits++)
        {
            mantissa = (mantissa * 10) + (At(i) - '0');
        }

        if (At(i) == '.')
        {
            for (i++; char.IsAsciiDigit(At(i)); i++, digits++, divisor *= 10)
            {
                mantissa = (mantissa * 10) + (At(i) - '0');
            }
        }

        var end = SkipExponent(i);
        value =
            digits > 0 && (end > i || digits > ExactDigits)
                ? double.Parse(_text[Position..end], NumberStyles.Float, CultureInfo.InvariantCulture)
                : (sign == '-' ? -mantissa : mantissa) / divisor;

        // Browsers hold coordinates in 32 bits.
        if (digits == 0 || Math.Abs(value) > float.MaxValue)
        {
            return false;
        }

        Position = end;
        return true;
    }

    /// <summary>An arc's flag is one digit, and needs no separator after it.</summary>
    public bool TryReadFlag(out double value)
    {
        value = Peek() - '0';
        Position += value is 0 or 1 ? 1 : 0;
        return value is 0 or 1;
    }

    private readonly char At(int index) => index < _text.Length ? _text[index] : '\0';

    private readonly int SkipExponent(int start)
    {
        var i = At(start + 1) is '-' or '+' ? start + 2 : start + 1;
        if (At(start) is not ('e' or 'E') || !char.IsAsciiDigit(At(i)))
        {
            return start;
        }

        while (char.IsAsciiDigit(At(i)))
        {
            i++;
        }

        return i;
    }
}
