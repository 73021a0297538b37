namespace IconBlazor.Compiler.Markup.Paths;

internal static class PathParser
{
    /// <summary>Reads up to the first error, as browsers draw it. <paramref name="errorAt"/> is -1 if there is none.</summary>
    public static List<PathSegment> Parse(ReadOnlySpan<char> data, out int errorAt)
    {
        var segments = new List<PathSegment>(Math.Min(data.Length / 12, 10_000) + 2);
        var reader = new NumberReader(data);
        var (command, start, previous) = ('\0', default(Point), default(PathSegment));
        Span<double> arguments = stackalloc double[7];
        while (reader.Peek() is var next and not '\0')
        {
            errorAt = reader.Position;
            if (char.IsAsciiLetter(next))
            {
                command = next;
                reader.Position++;
            }
            else
            {
                command = command switch
                {
                    'M' => 'L',
                    'm' => 'l',
                    'Z' or 'z' => '\0',
                    _ => command,
                };
            }

            if ((segments.Count == 0 && command is not ('M' or 'm')) || !TryReadArguments(ref reader, (char)(command | 0x20), arguments))
            {
                return segments;
            }

            previous = Create(command, arguments, previous, start);
            start = previous.Kind == SegmentKind.Move ? previous.End : start;
            segments.Add(previous);
            Limits.Check(segments.Count, Limits.PathSegments, "segments in one path");
        }

        errorAt = -1;
        return segments;
    }

    private static bool TryReadArguments(ref NumberReader reader, char command, scoped Span<double> arguments)
    {
        var count = command switch
        {
            'z' => 0,
            'h' or 'v' => 1,
            'm' or 'l' or 't' => 2,
            's' or 'q' => 4,
            'c' => 6,
            'a' => 7,
            _ => -1,
        };
        for (var i = 0; i < count; i++)
        {
            if (!(command == 'a' && i is 3 or 4 ? reader.TryReadFlag(out arguments[i]) : reader.TryRead(out arguments[i])))
            {
                return false;
            }
        }

        return count >= 0;
    }

    private static PathSegment Create(char command, ReadOnlySpan<double> n, in PathSegment previous, Point start)
    {
        var origin = char.IsAsciiLetterLower(command) ? previous.End : default;
        var (first, second) = (origin + new Point(n[0], n[1]), origin + new Point(n[2], n[3]));
        return (char)(command | 0x20) switch
        {
            'm' => new(SegmentKind.Move, first),
            'l' => new(SegmentKind.Line, first),
            'h' => new(SegmentKind.Line, new(origin.X + n[0], previous.End.Y)),
            'v' => new(SegmentKind.Line, new(previous.End.X, origin.Y + n[0])),
            'q' => new(SegmentKind.Quadratic, second, first),
            't' => new(SegmentKind.Quadratic, first, previous.ReflectedControl(SegmentKind.Quadratic)),
            'c' => new(SegmentKind.Cubic, origin + new Point(n[4], n[5]), first, second),
            's' => new(SegmentKind.Cubic, second, previous.ReflectedControl(SegmentKind.Cubic), first),
            'a' => new(SegmentKind.Arc, origin + new Point(n[5], n[6]))
            {
                Radii = new(Math.Abs(n[0]), Math.Abs(n[1])),
                Rotation = n[0] == n[1] ? 0 : n[2],
                LargeArc = n[3] == 1,
                Sweep = n[4] == 1,
            },
            _ => new(SegmentKind.Close, start),
        };
    }
}
