namespace Edge.Gateway.Live;

/// <summary>Holds optional work to a share of the time, by resting after each piece in proportion to what it took.</summary>
internal sealed class Pace(double share, TimeProvider clock)
{
    private long lastEnded;
    private TimeSpan rest;

    /// <summary>Does the work, unless it is resting.</summary>
    public void Offer(Action work)
    {
        if (clock.GetElapsedTime(lastEnded) < rest)
            return;
        long began = clock.GetTimestamp();
        work();
        lastEnded = clock.GetTimestamp();
        rest = clock.GetElapsedTime(began, lastEnded) * (1 / share - 1);
    }
}
