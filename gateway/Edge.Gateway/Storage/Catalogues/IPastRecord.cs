using Edge.Seismology.Events;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>What an analysis reads of a catalogue. Both are in order of time.</summary>
internal interface IPastRecord
{
    IReadOnlyList<Pick> Triggers(TimeWindow window);

    List<Earthquake> Located(TimeWindow window);
}
