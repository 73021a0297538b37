using System.Text;

namespace IconBlazor.Compiler.Markup.Paths;

/// <summary>Writes rounded segments as short path data. Relative commands repeat across icons, so they compress best.</summary>
internal sealed class PathWriter
{
    private const double Scale = 1e8;
    private const int ScaleDigits = 8;

    private readonly StringBuilder _output;
    private char _implied;
    private bool _afterNumber;
    private bool _afterFraction;

    private PathWriter(int capacity) => _output = new(capacity);

    public static string Write(List<PathSegment> segments)
    {
        var writer = new PathWriter(segments.Count * 16);
        var previous = default(PathSegment);
        foreach (var segment in segments)
        {
            // WebKit misplaces an arc that follows a close with no move between.
            if (previous.Kind == SegmentKind.Close && segment.Kind == SegmentKind.Arc)
            {
                writer.Append(new(SegmentKind.Move, previous.End), previous);
            }

            writer.Append(segment, previous);
            previous = segment;
        }

        return writer._output.ToString();
    }

    private static bool IsZero(double value) => Math.Abs(value) < 0.5 / Scale;

    private void Append(in PathSegment segment, in PathSegment previous)
    {
        var end = segment.End - previous.End;
        switch (segment.Kind)
        {
            // A short hop, as between the details of a crest, has fewer digits. Longer ones compress better as places on the grid.
            case SegmentKind.Move when !IsZero(end.Length) && end.Length < segment.End.Length / 3:
                Command('m');
                Pair(end);
                break;
            case SegmentKind.Move:
                Command('M');
                Pair(segment.End);
                break;
            case SegmentKind.Line when IsZero(end.Y) || IsZero(end.X):
                Command(IsZero(end.Y) ? 'h' : 'v');
                Number(IsZero(end.Y) ? end.X : end.Y);
                break;
            case SegmentKind.Line:
                Command('l');
                Pair(end);
                break;
            case SegmentKind.Quadratic or SegmentKind.Cubic:
                Curve(segment, previous);
                Pair(end);
                break;
            case SegmentKind.Arc:
                Command('a');
                Pair(segment.Radii);
                Number(segment.Rotation);
                Number(segment.LargeArc ? 1 : 0);
                Number(segment.Sweep ? 1 : 0);
                Pair(end);
                break;
            default:
                Command('z');
                break;
        }
    }

    private void Curve(in PathSegment segment, in PathSegment previous)
    {
        var isSmooth = IsZero((segment.Control1 - previous.ReflectedControl(segment.Kind)).Length);
        var isCubic = segment.Kind == SegmentKind.Cubic;
        Command(isCubic ? (isSmooth ? 's' : 'c') : (isSmooth ? 't' : 'q'));
        if (!isSmooth)
        {
            Pair(segment.Control1 - previous.End);
        }

        if (isCubic)
        {
            Pair(segment.Control2 - previous.End);
        }
    }

    private void Command(char command)
    {
        if (command != _implied)
        {
            _output.Append(command);
            _afterNumber = false;
        }

        _implied = command switch
        {
            'M' or 'z' => '\0',
            'm' => 'l',
            _ => command,
        };
    }

    private void Pair(Point point)
    {
        Number(point.X);
        Number(point.Y);
    }

    // The number is formatted without the library, because this is the compiler's hottest loop.
    private void Number(double value)
    {
        var units = (long)Math.Round(Math.Min(Math.Abs(value), 1e10) * Scale);
        var decimals = ScaleDigits;
        for (; decimals > 0 && units % 10 == 0; decimals--)
        {
            units /= 10;
        }

        Span<char> text = stackalloc char[24];
        var start = text.Length;
        var isNegative = value < 0 && units != 0;
        for (var i = 0; i == 0 || i < decimals || units > 0; i++, units /= 10)
        {
            text[--start] = (char)('0' + (units % 10));
            if (i + 1 == decimals)
            {
                text[--start] = '.';
            }
        }

        if (isNegative)
        {
            _output.Append('-');
        }
        else if (_afterNumber && !(_afterFraction && text[start] == '.'))
        {
            _output.Append(' ');
        }

        _output.Append(text[start..]);
        (_afterNumber, _afterFraction) = (true, decimals > 0);
    }
}
