namespace Linewright.Formats.Input;

/// <summary>Keys, choices and column names are read without regard to case, spacing or the side of the Atlantic.</summary>
internal static class Names
{
    private static readonly System.Buffers.SearchValues<char> Letters = System.Buffers.SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789");

    public static string Fold(string name) =>
        !name.AsSpan().ContainsAnyExcept(Letters)
            ? Respelled(name)
            : string.Join(
                '_',
                Typography.Simplify(name).ToLowerInvariant().Split([' ', '-', '_'], StringSplitOptions.RemoveEmptyEntries).Select(Respelled)
            );

    private static string Respelled(string word) =>
        word switch
        {
            "aluminum" => "aluminium",
            "catalog" => "catalogue",
            "gage" => "gauge",
            "neighbors" => "neighbours",
            _ => word,
        };
}
