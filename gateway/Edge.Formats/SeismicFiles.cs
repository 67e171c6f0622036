using System.Globalization;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.MiniSeed;
using Edge.Formats.QuakeMl;
using Edge.Formats.Stations;
using Edge.Formats.Studies;
using Edge.Formats.Waveforms;
using Edge.Seismology.Events;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Studies;
using Edge.Seismology.TravelTimes;

namespace Edge.Formats;

/// <summary>
/// Reads and writes what the commands do. A file's format is told by its content, and one that cannot be used is an
/// <see cref="InputException"/> that names the line and the cause. <c>warn</c> is told of whatever is left out or doubtful.
/// Each file that is written replaces the old one whole.
/// </summary>
public static class SeismicFiles
{
    /// <summary>From a table, StationXML, FDSN station text or an older program's list.</summary>
    public static Inventory ReadStations(string path, Action<string>? warn = null) => Read(path, warn, StationFile.Read);

    /// <summary>From a table, or an older program's model.</summary>
    public static VelocityModel ReadModel(string path, Action<string>? warn = null) => Read(path, warn, OlderFiles.Model);

    /// <summary>From a table, QuakeML or an older program's phases, by event id. Picks of no event have the empty id.</summary>
    public static ILookup<string, Pick> ReadPicks(string path, Action<string>? warn = null)
    {
        var bulletin = Read(path, warn, (file, tell) => Converter.Read([file], format: null, tell).Bulletin);
        var picks = bulletin.Events.Append(new ListedEvent("") { Picks = bulletin.LoosePicks })
            .SelectMany(listed => listed.Picks, (listed, own) => (listed.Id, own.Pick))
            .ToLookup(entry => entry.Id, entry => entry.Pick);
        return picks.Count > 0 ? picks : throw new InputException(path, "there are no picks in it");
    }

    /// <summary>
    /// The ids, hypocentres and magnitudes of a table, QuakeML or an older program's catalogue. The origins have no arrivals.
    /// </summary>
    public static IReadOnlyList<Earthquake> ReadEvents(string path, Action<string>? warn = null) =>
        ReadStudied(path, warn, "hypocentre", studied => studied is { Time: { } time, Epicentre: { } place, DepthKm: { } depthKm }
            ? [new Earthquake(studied.Id, new Origin(time, place, depthKm)) { Magnitude = studied.Magnitude }]
            : Array.Empty<Earthquake>());

    /// <summary>The preferred plane of each event's mechanism, from a table or QuakeML.</summary>
    public static IReadOnlyList<NodalPlane> ReadFaultPlanes(string path, Action<string>? warn = null) =>
        ReadStudied(path, warn, "mechanism", NodalPlane[] (studied) => studied.Mechanism is { } own ? [own.Plane] : []);

    /// <summary>All the unbroken traces of a miniSEED or SAC file, in counts, in order of channel and time.</summary>
    public static IReadOnlyList<Trace> ReadWaveforms(string path, Action<string>? warn = null) =>
        Read(path, warn, WaveformFile.Read);

    /// <summary>Indexes a file, a folder or an SDS archive, from which samples are then read as they are asked for.</summary>
    public static IWaveformSource OpenWaveforms(string path, Action<string>? warn = null) =>
        Read(path, warn, (folder, tell) => WaveformLibrary.Open([folder], tell));

    /// <summary>As miniSEED 2, without loss: Steim-2 for counts, and floats for other samples.</summary>
    /// <exception cref="ArgumentException">The format cannot hold a trace's codes, dates or rate.</exception>
    public static void WriteMiniSeed(string path, IEnumerable<Trace> traces) => AtomicFile.Write(path, file =>
    {
        foreach (var trace in traces)
        {
            if (!MiniSeedWriter.CanWrite(trace) || !Version2Header.CanName(trace.Channel))
                throw new ArgumentException($"miniSEED 2 cannot hold {trace.Channel}.", nameof(traces));
            MiniSeedWriter.Write(file, trace);
        }
    });

    /// <summary>As QuakeML 1.2, with the picks, arrivals, magnitudes and mechanisms.</summary>
    public static void WriteQuakeMl(string path, IEnumerable<Earthquake> events) =>
        Invariantly(() => QuakeMlWriter.Write(path, [.. events]));

    /// <summary>Writes events.csv, picks.csv, mechanisms.csv, multiplets.csv and catalog.xml into a folder.</summary>
    public static void WriteCatalogue(string folder, IEnumerable<Earthquake> events) =>
        Invariantly(() => CatalogueExport.Write(folder, [.. events]));

    private static T Read<T>(string path, Action<string>? warn, Func<string, Action<string>, T> read)
    {
        using var scope = new ReadingScope(warn ?? Ignore);
        T result = default!;
        Invariantly(() => result = read(path, warn ?? Ignore));
        return result;
    }

    /// <summary>The formats are written for a process with no culture, and the caller's may have decimal commas.</summary>
    private static void Invariantly(Action work)
    {
        var callers = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            work();
        }
        finally
        {
            CultureInfo.CurrentCulture = callers;
        }
    }

    /// <param name="take">Gives nothing for an event that lacks the part.</param>
    private static List<T> ReadStudied<T>(string path, Action<string>? warn, string part, Func<StudiedEvent, T[]> take)
    {
        var events = Read(path, warn, (file, tell) => StudyFiles.Read([file], tell, CancellationToken.None));
        List<T> taken = [.. events.SelectMany(take)];
        if (taken.Count < events.Count)
        {
            string lack = $"{events.Count - taken.Count} of the {events.Count} events have no {part}";
            if (taken.Count == 0)
                throw new InputException(path, lack);
            warn?.Invoke($"{path}: {lack}, and are left out");
        }

        return taken;
    }

    private static void Ignore(string warning)
    {
    }
}
