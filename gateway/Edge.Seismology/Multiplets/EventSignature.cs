using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Seismology.Multiplets;

/// <summary>What is kept of an event's waveforms in order to recognise its repeats.</summary>
/// <param name="ReachKm">
/// How far from <paramref name="Epicentre"/> the event may really have been; infinite if it is not located.
/// </param>
/// <param name="PickedStations">
/// How many stations read the event, however weak or clipped it was there. With no location, only those that were recording
/// count.
/// </param>
/// <param name="Stations">The nearest first.</param>
internal sealed record EventSignature(
    SeismicTime Time, GeoPoint Epicentre, double ReachKm, int PickedStations, IReadOnlyList<StationSignature> Stations)
{
    private const int MostStations = 12;

    public bool IsLocated => double.IsFinite(ReachKm);

    /// <summary>
    /// Keeps the nearest stations that recorded the event well. Unlike the loudest, they are the same ones for every
    /// member of a family.
    /// </summary>
    public static EventSignature Cut(Origin origin, IWaveformSource waveforms)
    {
        StationTiming[] timings = [.. StationTiming.Of(origin)];

        // An automatic location can be several km off whatever its formal error says, and more outside the array.
        double reachKm = 5 + origin.NearestStationKm / 4 + 2 * (origin.Uncertainty?.HorizontalKm ?? 0);
        return new EventSignature(origin.Time, origin.Epicentre, reachKm, timings.Length, Nearest(timings, waveforms));
    }

    /// <summary>Of an event known only by its picks, of which there must be one. Its time is the first of them.</summary>
    public static EventSignature Cut(IReadOnlyList<Pick> picks, IWaveformSource waveforms)
    {
        StationTiming[] timings = [.. StationTiming.Of(picks)];
        var stations = Nearest(timings, waveforms);
        int recording = stations.Length + timings.ExceptBy(stations.Select(each => each.Station), each => each.Station)
            .Count(IsRecording);
        return new EventSignature(picks.Min(pick => pick.Time), default, double.PositiveInfinity, recording, stations);

        bool IsRecording(StationTiming timing)
        {
            var read = SensorRecord.In(waveforms.Read(timing.Station, TimeWindow.Around(timing.P, 2, 4)));
            return read.SelectMany(sensor => sensor.Traces)
                .Any(trace => trace.Window.Contains(TimeWindow.Around(timing.P, 1, 2.5)));
        }
    }

    /// <exception cref="InvalidDataException">The bytes are damaged, or of a later version.</exception>
    public static EventSignature FromBytes(byte[] bytes) => SignatureCodec.Decode(bytes);

    public byte[] ToBytes() => SignatureCodec.Encode(this);

    private static StationSignature[] Nearest(StationTiming[] timings, IWaveformSource waveforms) =>
        [.. timings.Select(timing => SnippetCutter.Cut(timing, waveforms)).OfType<StationSignature>().Take(MostStations)];
}
