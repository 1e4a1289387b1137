namespace Linewright.Formats.Input;

/// <summary>Keys, choices and column names are read without regard to case, spacing or the side of the Atlantic.</summary>
internal static class Names
{
    public static string Fold(string name) =>
        string.Join(
            '_',
            Typography
                .Simplify(name)
                .ToLowerInvariant()
                .Split([' ', '-', '_'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word =>
                    word switch
                    {
                        "aluminum" => "aluminium",
                        "catalog" => "catalogue",
                        "gage" => "gauge",
                        "neighbors" => "neighbours",
                        _ => word,
                    }
                )
        );
}
