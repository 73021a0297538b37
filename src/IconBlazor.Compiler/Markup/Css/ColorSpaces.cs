using Rgb = (double Red, double Green, double Blue);

namespace IconBlazor.Compiler.Markup.Css;

/// <summary>Conversions to sRGB, with the constants of CSS Color 4. Results may lie outside 0 to 1.</summary>
internal static class ColorSpaces
{
    public static (double A, double B) FromPolar(double chroma, double hue) =>
        (chroma * double.CosPi(hue / 180), chroma * double.SinPi(hue / 180));

    public static Rgb FromLinear(double red, double green, double blue) => (Encode(red), Encode(green), Encode(blue));

    public static Rgb FromHsl(double hue, double saturation, double lightness)
    {
        lightness = Math.Clamp(lightness, 0, 1);
        var reach = Math.Clamp(saturation, 0, 1) * Math.Min(lightness, 1 - lightness);
        double Channel(int offset)
        {
            var sector = (((offset + (hue / 30)) % 12) + 12) % 12;
            return lightness - (reach * Math.Clamp(Math.Min(sector - 3, 9 - sector), -1, 1));
        }

        return (Channel(0), Channel(8), Channel(4));
    }

    public static Rgb FromHwb(double hue, double white, double black)
    {
        var total = Math.Max(white + black, 1);
        var (pure, share) = (FromHsl(hue, 1, 0.5), 1 - ((white + black) / total));
        return ((pure.Red * share) + (white / total), (pure.Green * share) + (white / total), (pure.Blue * share) + (white / total));
    }

    public static Rgb FromDisplayP3(double red, double green, double blue)
    {
        var (r, g, b) = (Decode(red), Decode(green), Decode(blue));
        return FromLinear(
            (1.2249402 * r) - (0.2249402 * g),
            (1.0420570 * g) - (0.0420570 * r),
            (1.0982736 * b) - (0.0196376 * r) - (0.0786360 * g)
        );
    }

    public static Rgb FromOklab(double lightness, (double A, double B) axes)
    {
        var l = Math.Pow(lightness + (0.3963377774 * axes.A) + (0.2158037573 * axes.B), 3);
        var m = Math.Pow(lightness - (0.1055613458 * axes.A) - (0.0638541728 * axes.B), 3);
        var s = Math.Pow(lightness - (0.0894841775 * axes.A) - (1.2914855480 * axes.B), 3);
        return FromLinear(
            (4.0767416621 * l) - (3.3077115913 * m) + (0.2309699292 * s),
            (2.6097574011 * m) - (1.2684380046 * l) - (0.3413193965 * s),
            (1.7076147010 * s) - (0.0041960863 * l) - (0.7034186147 * m)
        );
    }

    public static Rgb FromLab(double lightness, (double A, double B) axes)
    {
        static double Expand(double f) => f > 6.0 / 29 ? f * f * f : ((116 * f) - 16) * 27 / 24389;
        var middle = (lightness + 16) / 116;
        var (x, y, z) = (0.96430 * Expand(middle + (axes.A / 500)), Expand(middle), 0.82510 * Expand(middle - (axes.B / 200)));
        return FromLinear(
            (3.1341359 * x) - (1.6173863 * y) - (0.4906619 * z),
            (1.9162547 * y) - (0.9787955 * x) + (0.0334427 * z),
            (0.0719554 * x) - (0.2289768 * y) + (1.4053861 * z)
        );
    }

    private static double Encode(double linear) => linear <= 0.0031308 ? 12.92 * linear : (1.055 * Math.Pow(linear, 1 / 2.4)) - 0.055;

    private static double Decode(double encoded) => encoded <= 0.04045 ? encoded / 12.92 : Math.Pow((encoded + 0.055) / 1.055, 2.4);
}
