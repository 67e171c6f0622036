using Edge.Seismology.Events;
using Edge.Seismology.Signals;

namespace Edge.Gateway.Timing;

/// <summary>
/// Stands between the stations and the store, and corrects their stamps (docs/timing.md). Whatever may still be corrected is
/// copied to a ledger, and goes on to the store at once only if it has a date. The outcome is the same in any order of data and
/// corrections, and with repeats. Call it within a transaction of the catalogue.
/// </summary>
internal sealed class Restamper(Ledger ledger, IDatedStore store)
{
    public void Add(Trace block, Stretch stretch)
    {
        if (!stretch.IsFinal && ledger.Find(stretch, block.Start) is { } correction)
        {
            foreach (var part in correction.Apply(block))
                Add(part, correction.Next);
            return;
        }

        if (!stretch.IsFinal)
            ledger.Hold(block, stretch);
        if (stretch.IsDated)
            store.Add(block);
    }

    public void Add(Pick pick, Stretch stretch)
    {
        if (!stretch.IsFinal && ledger.Find(stretch, pick.Time) is { } correction)
        {
            Add(pick with { Time = correction.Apply(pick.Time) }, correction.Next);
            return;
        }

        if (!stretch.IsFinal)
            ledger.Hold(pick, stretch);
        if (stretch.IsDated)
            store.Add(pick);
    }

    /// <summary>The ledger lets go last, so that this can be done again when the correction is resent after a crash.</summary>
    public void Add(Correction correction)
    {
        ledger.Add(correction);
        if (correction.IsNegligible && ledger.Find(correction.Next, correction.End) is null)
        {
            ledger.PassOn(correction);
            return;
        }

        var picks = ledger.Picks(correction);
        if (correction.Stretch.IsDated)
        {
            picks.ForEach(store.Withdraw);
            foreach (var batch in ledger.Blocks(correction))
                store.Withdraw(batch);
        }

        picks.ForEach(pick => Add(pick, correction.Stretch));
        foreach (var batch in ledger.Blocks(correction))
            batch.ForEach(block => Add(block, correction.Stretch));
        store.Flush(correction.Stretch.Station);
        ledger.Release(correction);
    }
}
