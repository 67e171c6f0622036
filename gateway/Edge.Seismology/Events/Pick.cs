using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Events;

/// <summary>A wave, by whichever path it arrives first.</summary>
public enum Phase
{
    /// <summary>The compressional wave.</summary>
    P,

    /// <summary>The shear wave.</summary>
    S,
}

/// <summary>How a wave begins.</summary>
public enum Onset
{
    /// <summary>Not judged.</summary>
    Unknown,

    /// <summary>Sharply.</summary>
    Impulsive,

    /// <summary>Gradually.</summary>
    Emergent,
}

/// <summary>The direction of the first vertical motion. Up is a compression.</summary>
public enum Polarity
{
    /// <summary>A dilatation.</summary>
    Down = -1,

    /// <summary>Not read.</summary>
    Undecided = 0,

    /// <summary>A compression.</summary>
    Up = 1,
}

/// <summary>The reading of one onset at one station.</summary>
public sealed record Pick(StationId Station, Phase Phase, SeismicTime Time)
{
    /// <summary>One standard deviation of the time.</summary>
    public double UncertaintyS { get; init; } = 0.05;

    /// <summary>How likely this is a seismic onset at all, 0 to 1.</summary>
    public double Probability { get; init; } = 1;

    /// <summary>The amplitude after the onset over that before it, where it was measured.</summary>
    public double? SignalToNoise { get; init; }

    /// <summary>An emergent one makes the polarity count for less.</summary>
    public Onset Onset { get; init; }

    /// <summary>Of the ground, except in a station's own report, which knows only its counts.</summary>
    public Polarity Polarity { get; init; }

    /// <summary>The probability that a decided polarity is right, 0.5 to 1.</summary>
    public double PolarityConfidence { get; init; } = 0.95;

    /// <summary>True where the station's time is not to be trusted, so that only its S-P time is of use.</summary>
    public bool HasPoorClock { get; init; }

    /// <summary>0 (best) to 4 (unused).</summary>
    public int WeightClass => WeightClasses.Of(Phase, UncertaintyS);
}
