namespace Edge.Formats.Csv;

/// <summary>Units as simplified headings spell them: the <c>masl</c> of "Elevation (m a.s.l.)".</summary>
internal static class Units
{
    private static readonly string[] Unconverted = ["mi", "rad"];

    /// <summary>How many of a column's own unit make one of the stated unit. Null where that is not known.</summary>
    public static decimal? Factor(string stated, string unit) => (unit, stated) switch
    {
        ("m", _) => Metres(stated),
        ("km", _) => Metres(stated) / 1000,
        ("km_s", "kms" or "kms1" or "kmsec" or "kmps") => 1,
        ("km_s", "ms" or "ms1" or "msec" or "mps") => 0.001m,
        ("s", "s" or "sec" or "secs" or "seconds") => 1,
        ("s", "ms" or "msec" or "milliseconds") => 0.001m,
        ("deg", "deg" or "degrees" or "dd" or "decimaldegrees" or "wgs84") => 1,
        (Column.Utc, "utc" or "ut" or "gmt") => 1,
        _ => stated == unit.Replace("_", "") ? 1 : null,
    };

    public static bool IsKnown(string stated) =>
        (Metres(stated) ?? Factor(stated, "km_s") ?? Factor(stated, "s") switch { 1 => null, var other => other }) is not null
        || Unconverted.Contains(stated);

    private static decimal? Metres(string stated) => stated switch
    {
        "m" or "metres" or "meters" or "inm" or "masl" or "mamsl" or "mbsl" or "mslm" or "aslm" => 1,
        "km" or "kilometres" or "kilometers" or "inkm" or "kmasl" or "kmbsl" or "bslkm" => 1000,
        "ft" or "feet" or "ftasl" => 0.3048m,
        _ => null,
    };
}
