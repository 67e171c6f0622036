using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Picking;

/// <summary>Keeps the records that have been read and filtered, since rival hypotheses look at much the same seconds.</summary>
internal sealed class RecordShelf(IWaveformSource waveforms)
{
    /// <summary>Those of a few events in a dense array; the oldest makes way.</summary>
    private const int MostRecords = 192;

    private readonly Dictionary<StationId, List<(TimeWindow Asked, StationRecord? Record)>> shelves = [];
    private readonly Queue<StationId> shelved = [];

    /// <summary>A record that is unbroken at a time, and holds as much of a window as there is.</summary>
    public StationRecord? Find(StationId station, SeismicTime time, TimeWindow window)
    {
        if (!shelves.TryGetValue(station, out var shelf))
            shelves[station] = shelf = [];
        foreach (var (asked, held) in shelf)
        {
            if (asked.Contains(window) && held?.Window.Contains(time) != false)
                return held;
        }

        double marginS = 0.25 * window.DurationS;
        var wider = new TimeWindow(window.Start.AddSeconds(-marginS), window.End.AddSeconds(marginS));
        var traces = waveforms.Read(station, wider);
        var record = StationRecord.At(time, traces);
        if (record is null && traces.Count > 0)
            return null;

        shelf.Add((wider, record));
        shelved.Enqueue(station);
        if (shelved.Count > MostRecords)
            shelves[shelved.Dequeue()].RemoveAt(0);
        return record;
    }
}
