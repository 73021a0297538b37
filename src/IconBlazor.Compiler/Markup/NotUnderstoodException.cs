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
}
