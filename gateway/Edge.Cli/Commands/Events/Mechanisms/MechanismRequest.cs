using Edge.Cli.Output;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Stations;

namespace Edge.Cli.Commands.Events.Mechanisms;

/// <summary>Which events are inverted together, besides each alone.</summary>
internal enum Grouping
{
    None,
    Multiplets,
    Volumes,
    All,
}

/// <summary>What <c>seisedge mechanism</c> was asked to do.</summary>
internal sealed record MechanismRequest(string[] Paths, TextWriter Error, CancellationToken Stop)
{
    public string? Folder { get; init; }

    public MechanismMethod? Method { get; init; }

    public string? StationsPath { get; init; }

    public string[] ModelPaths { get; init; } = [];

    public string[] WaveformPaths { get; init; } = [];

    public StationId[] Reversed { get; init; } = [];

    public Grouping Grouping { get; init; }

    public double RadiusKm { get; init; }

    public bool HasFigures { get; init; }

    public void Warn(string message) => Error.Warn(message);

    /// <summary>Says nothing where there are no names.</summary>
    public void Warn(string cause, IReadOnlyCollection<string> names)
    {
        if (names.Count > 0)
            Warn($"{cause} ({names.Count}): {Printing.Some(names)}");
    }
}
