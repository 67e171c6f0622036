using Edge.Seismology.Events;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>The columns that hold a pick, both among the triggers and among the arrivals.</summary>
internal static class PickFields
{
    public const string Names =
        "network, station, phase, time_ns, uncertainty_s, probability, signal_to_noise, onset, polarity, polarity_confidence, "
        + "poor_clock";

    public static object?[] Of(Pick pick) =>
    [
        pick.Station.Network, pick.Station.Code, pick.Phase, pick.Time.UnixNanoseconds,
        pick.UncertaintyS, pick.Probability, pick.SignalToNoise, pick.Onset,
        pick.Polarity, pick.PolarityConfidence, pick.HasPoorClock,
    ];

    public static Pick Read(Fields row) => new(row.Station(), row.Name<Phase>(), row.Time())
    {
        UncertaintyS = row.Real(),
        Probability = row.Real(),
        SignalToNoise = row.OptionalReal(),
        Onset = row.Name<Onset>(),
        Polarity = row.Name<Polarity>(),
        PolarityConfidence = row.Real(),
        HasPoorClock = row.Flag(),
    };
}
