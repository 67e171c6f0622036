using Edge.Seismology.Studies;

namespace Edge.Seismology.Statistics;

/// <summary>Every statistic of a catalogue. One that the data are too few for is null, and its reason is kept.</summary>
internal sealed class CatalogueStatistics
{
    private readonly OrderedDictionary<string, string> refusals = [];
    private readonly CancellationToken stop;

    /// <param name="events">In order of time, those with none first.</param>
    public CatalogueStatistics(IReadOnlyList<StudiedEvent> events, StatisticsSettings settings, CancellationToken stop = default)
    {
        (Events, this.stop) = (events, stop);
        Magnitudes = Try("b", () => MagnitudeStatistics.Of(events, settings.Mc, settings.WindowCount));
        Relations = Try("magnitude_relations", () => MagnitudeRelation.Among(events)) ?? [];
        Scaling = Try("scaling_law", () => ScalingMap.Of(
            events, Magnitudes?.Law ?? throw new TooFewDataException("the scaling law needs the Mc of a b-value"),
            settings.M0, settings.GridDeg, stop));

        var hypocentres = Cloud.Of(events, hasDepths: true);
        bool usesDepths = !settings.IgnoresDepths && 2 * hypocentres.Events.Count > events.Count(e => e.Epicentre is not null);
        Pattern = Try("entropy", () => SpatialPattern.Of(
            usesDepths ? hypocentres : Cloud.Of(events, hasDepths: false),
            settings.DimensionRange, settings.EntropyCellKm, settings.WindowCount, stop));
        if (Pattern?.Dimension is null)
        {
            refusals["dimension"] = refusals.GetValueOrDefault("entropy")
                ?? "a dimension needs more pairs of events that are well within the cloud's size, yet beyond their errors";
        }

        Planes = Try("plane", () => PlaneStatistics.Of(hypocentres, settings.WindowCount));
        Energy = Try("energy", () => EnergyProfile.Of(events, settings.EnergyLaw));
        Sections = [.. SectionsOf(hypocentres, settings).OfType<CrossSection>()];
    }

    public IReadOnlyList<StudiedEvent> Events { get; }

    public MagnitudeStatistics? Magnitudes { get; }

    public IReadOnlyList<MagnitudeRelation> Relations { get; }

    public ScalingMap? Scaling { get; }

    public SpatialPattern? Pattern { get; }

    public PlaneStatistics? Planes { get; }

    public EnergyProfile? Energy { get; }

    public IReadOnlyList<CrossSection> Sections { get; }

    /// <summary>Why each missing part is missing, by the part's name.</summary>
    public IReadOnlyDictionary<string, string> Refusals => refusals;

    public bool IsEmpty => this is
    { Magnitudes: null, Relations: [], Scaling: null, Pattern: null, Planes: null, Energy: null, Sections: [] };

    private IEnumerable<CrossSection?> SectionsOf(Cloud hypocentres, StatisticsSettings settings)
    {
        double? widthKm = settings.SectionWidthKm;
        CrossSection? Section(int number, Func<string, CrossSection> cut) =>
            Try($"section_{(char)('a' + number)}", () => cut($"{(char)('A' + number)}"));

        if (settings.SectionLines.Count > 0 || Planes is not { Overall.StrikeDeg: var strikeDeg })
        {
            return settings.SectionLines.Select((line, number) =>
                Section(number, name => CrossSection.Along(name, line.Start, line.End, widthKm, hypocentres)));
        }

        return new[] { strikeDeg + 90, strikeDeg }.Select((azimuthDeg, number) =>
            Section(number, name => CrossSection.Through(name, hypocentres, azimuthDeg, widthKm)));
    }

    private T? Try<T>(string part, Func<T> analyse)
        where T : class
    {
        stop.ThrowIfCancellationRequested();
        var (result, refusal) = TooFewDataException.Attempt(analyse);
        if (refusal is not null)
            refusals[part] = refusal;
        return result;
    }
}
