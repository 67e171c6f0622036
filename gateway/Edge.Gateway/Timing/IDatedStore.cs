using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Gateway.Timing;

/// <summary>Where data go once they have a date. Adding or withdrawing the same data twice must do no harm.</summary>
internal interface IDatedStore
{
    void Add(Trace block);

    void Add(Pick pick);

    /// <summary>Takes out these very samples, and leaves any others that were stored for the same times.</summary>
    void Withdraw(IReadOnlyList<Trace> blocks);

    void Withdraw(Pick pick);

    /// <summary>Waits until all of a station's data would survive a power cut.</summary>
    void Flush(StationId station);
}
