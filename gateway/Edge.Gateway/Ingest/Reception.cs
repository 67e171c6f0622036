using Microsoft.Extensions.Logging;

namespace Edge.Gateway.Ingest;

/// <summary>What all links share. Each calls it from its own thread.</summary>
/// <param name="Find">Who has an address, if anybody.</param>
/// <param name="Accept">Takes each link's frames in order.</param>
internal sealed record Reception(Func<int, KnownStation?> Find, Action<StationFrame> Accept, ILogger Logger)
{
    /// <summary>Completes once more frames can be accepted.</summary>
    public Func<Task> Room { get; init; } = () => Task.CompletedTask;
}
