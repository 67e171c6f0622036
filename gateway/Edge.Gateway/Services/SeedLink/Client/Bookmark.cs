using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink.Client;

/// <summary>How far a station has been received.</summary>
/// <param name="Sequence">Of its last packet, in the numbering of one version; null if only the time is known.</param>
internal sealed record Bookmark(SeismicTime Time, (int Version, ulong Number)? Sequence = null)
{
    /// <summary>
    /// Covers channels that lag, and lets a new detector settle before the first new sample. Repeats are not stored.
    /// </summary>
    private const double OverlapS = 300;

    /// <summary>The commands that would take a station up from here: the best first, for servers that refuse it.</summary>
    public IEnumerable<string> Commands(int version)
    {
        string start = Spelling.Time(SeismicTime.Min(Time, WallClock.Now).AddSeconds(-OverlapS), version);
        if (Sequence is var (numbering, last) && numbering == version)
        {
            string next = version == 3 ? $"{(last + 1) & Spelling.Version3Sequences:X6}" : $"{last + 1}";
            yield return $"DATA {next} {start}";
            yield return $"DATA {next}";
        }

        yield return version == 3 ? $"TIME {start}" : $"DATA ALL {start}";
    }
}
