namespace IconBlazor.Compiler.Markup.Css;

[Flags]
internal enum Schemes
{
    None = 0,
    Light = 1,
    Dark = 2,
    Both = Light | Dark,
}

internal static class MediaQuery
{
    /// <summary>The colour schemes in which a query holds on a screen. Anything else that it asks is for the browser to answer.</summary>
    public static Schemes Evaluate(string list) =>
        Declaration
            .Split(list.ToLowerInvariant(), ',')
            .Aggregate(Schemes.None, (any, query) =>
            {
                var terms = query.Replace("only ", "").Split(" and ").Select(term => term.Replace(" ", ""));
                return any | terms.Aggregate(Schemes.Both, (all, term) => all
                        & term switch
                        {
                            "" or "all" or "screen" => Schemes.Both,
                            "print" => Schemes.None,
                            "(prefers-color-scheme:light)" => Schemes.Light,
                            "(prefers-color-scheme:dark)" => Schemes.Dark,
                            _ => throw new NotUnderstoodException($"the media query {Excerpt.Of(query)}"),
                        });
            });
}
