using Edge.Gateway.Pipeline;
using Edge.Seismology.Events;

namespace Edge.Cli.Output;

/// <summary>Prints a line for each event as it is found, revised or withdrawn.</summary>
internal sealed class EventPrinter(TextWriter output) : IEventListener
{
    private const string Header =
        "status     origin time (UTC)       latitude  longitude  depth km   ML   Md  phases  rms s  class  strike/dip/rake  "
        + "multiplet  zone";

    private readonly Dictionary<string, (int Phases, bool HasMechanism)> shown = [];
    private bool hasHeader;

    public void Hear(Revision revision, Earthquake earthquake)
    {
        if (!IsNews(revision, earthquake))
            return;
        if (!hasHeader)
            output.WriteLine(Header);
        hasHeader = true;

        var origin = earthquake.Origin;
        string status = revision == Revision.Withdrawn ? "withdrawn"
            : !earthquake.IsPreliminary ? "final"
            : revision == Revision.Found ? "new" : "update";
        string mechanism = earthquake.Mechanism is { Plane: var plane, Quality: var quality }
            ? $"{plane.StrikeDeg:F0}/{plane.DipDeg:F0}/{plane.RakeDeg:F0} {quality}"
            : "";
        output.WriteLine((
            $"{status,-9}  {origin.Time.ToDateTime():yyyy-MM-dd HH:mm:ss.ff}  {origin.Epicentre.LatitudeDeg,8:F4}  "
            + $"{origin.Epicentre.LongitudeDeg,9:F4}  {origin.DepthKm,8:F1} "
            + $"{Size(Magnitude.Local),4:F1} {Size(Magnitude.Duration),4:F1}  "
            + $"{origin.PhaseCount,6}  {origin.RmsS,5:F2}  {origin.Quality,-5}  {mechanism,-15}  {earthquake.Multiplet,-9}  "
            + earthquake.Zone).TrimEnd());

        double? Size(string type) => earthquake.Magnitudes.FirstOrDefault(size => size.Type == type)?.Value;
    }

    /// <summary>A preliminary event changes with every pick; it is reprinted once grown by half or with a mechanism.</summary>
    private bool IsNews(Revision revision, Earthquake earthquake)
    {
        if (revision == Revision.Withdrawn || !earthquake.IsPreliminary)
        {
            shown.Remove(earthquake.Id);
            return true;
        }

        (int Phases, bool HasMechanism) now = (earthquake.Origin.PhaseCount, earthquake.Mechanism is not null);
        if (shown.TryGetValue(earthquake.Id, out var last)
            && now.Phases < 1.5 * last.Phases && (last.HasMechanism || !now.HasMechanism))
        {
            return false;
        }

        shown[earthquake.Id] = now;
        return true;
    }

    /// <summary>What a catalogue holds, in one sentence.</summary>
    public static string Summary(CatalogueCount count) =>
        $"Events: {count.Events}. Mechanisms: {count.Mechanisms}. Multiplets: {count.Multiplets}.";
}
