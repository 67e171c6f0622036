using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Time;

namespace Edge.Gateway.Pipeline;

/// <summary>
/// Takes the whole catalogue through a new model, a few events at a time so that a live gateway goes on storing meanwhile.
/// Nothing is associated afresh, so no event is lost and every id stays.
/// </summary>
internal sealed class Revisal(Catalogue catalogue, Analyst analyst)
{
    private const int EventsAtOnce = 10;

    private readonly Queue<(string Id, SeismicTime Time)[]> waiting = new(
        catalogue.EachLocated().Select(earthquake => (earthquake.Id, earthquake.Origin.Time)).Chunk(EventsAtOnce));

    public int Relocated { get; private set; }

    /// <summary>False once there is nothing left to do.</summary>
    public bool Advance()
    {
        if (!waiting.TryDequeue(out var batch))
            return false;

        // They are read again, as late data may have revised or withdrawn them since.
        var around = catalogue.Located(
            new TimeWindow(batch[0].Time.AddSeconds(-analyst.AftermathS), batch[^1].Time.AddSeconds(analyst.AftermathS)));
        Origin[] Others(Earthquake own) => [.. around.Where(other => other.Id != own.Id).Select(other => other.Origin)];
        var revised = around.IntersectBy(batch.Select(entry => entry.Id), earthquake => earthquake.Id)
            .Select(earthquake => (Before: earthquake, After: analyst.Relocate(earthquake, Others(earthquake))))
            .ToList();
        catalogue.InTransaction(() => revised.ForEach(each =>
        {
            catalogue.Save(each.After);
            new DetectionRegistrar(catalogue).Follow(each.Before, each.After.Origin);
        }));
        Relocated += revised.Count;
        return true;
    }
}
