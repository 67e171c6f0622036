namespace Edge.Seismology.Events;

/// <summary>An earthquake's size on one scale.</summary>
/// <param name="Type">As catalogues write it: Md, ML; or ML(Md) for one that was converted.</param>
public sealed record Magnitude(double Value, string Type)
{
    internal const string Local = "ML", Duration = "Md";

    /// <summary>How many stations it rests on; 0 where that is not known.</summary>
    public int StationCount { get; init; }

    /// <summary>The scatter of the stations' values, where there are several.</summary>
    public double? Uncertainty { get; init; }
}
