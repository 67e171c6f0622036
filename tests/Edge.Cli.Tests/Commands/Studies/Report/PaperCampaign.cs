using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Mechanisms;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Cli.Tests.Commands.Studies.Report;

/// <summary>A made-up deployment astride 180°: normal faults of every strike, a Vp/Vs of 1.8 and a b of 1.</summary>
internal static class PaperCampaign
{
    public static readonly SeismicTime Start = SeismicTime.Parse("2020-03-01T00:00:00Z");

    private static readonly LocalFrame Frame = new(new GeoPoint(-17, 180));

    /// <summary>The last station records for 100 s, the second misses 40 s of that, and the others have no data.</summary>
    public static Deployment Create(string folder, int events, string firstCode = "ONE")
    {
        Site[] sites = [At(firstCode, -9, 2), At("TWO", 7, 8), At("THREE", 3, -12), At("FOUR", 1, 1)];
        var deployment = Deployment.Create(folder, new Inventory(sites));
        using (var archive = new SdsArchive(deployment.ArchivePath, Assert.Fail))
        {
            foreach (var (site, fromS, forS) in new[] { (sites[3], 0, 100), (sites[1], 0, 30), (sites[1], 70, 30) })
                archive.Append(new Trace(new(site.Station, "", "HHZ"), Start.AddSeconds(fromS), 100, new double[100 * forS]));
        }

        var random = new Random(1);
        using var catalogue = Catalogue.Open(deployment.CataloguePath, isDurable: false);
        catalogue.InTransaction(() =>
        {
            for (int number = 0; number < events; number++)
                catalogue.Save(Earthquake(number, sites, random));
        });
        return deployment;
    }

    private static Site At(string code, double eastKm, double northKm) =>
        new(new StationId("FJ", code), Frame.ToGeographic(new Offset(eastKm, northKm)), 100);

    private static Earthquake Earthquake(int number, Site[] sites, Random random)
    {
        double Within(double reach) => reach * (2 * random.NextDouble() - 1);
        var place = new Offset(Within(2), Within(4));
        var origin = new Origin(Start.AddSeconds(300 * number), Frame.ToGeographic(place), 8 + place.EastKm + Within(0.1));
        var arrivals =
            from site in sites
            from phase in Enum.GetValues<Phase>()
            let km = origin.Epicentre.DistanceKmTo(site.Position)
            let travelS = double.Hypot(km, origin.DepthKm) / 6 * (phase == Phase.P ? 1 : 1.8)
            select new Arrival(
                new Pick(site.Station, phase, origin.Time.AddSeconds(travelS + Within(0.002))), Within(0.05), 1, km,
                origin.Epicentre.AzimuthDegTo(site.Position), 120);
        var errors = new ErrorEllipsoid(0.04, 0.04, 0.25, 0, 0, 0);
        return new Earthquake($"e{number}", origin with { Arrivals = [.. arrivals], Uncertainty = errors })
        {
            Magnitude = new Magnitude(-Math.Log10(1 - random.NextDouble()), Magnitude.Local),
            Mechanism = number % 10 == 0
                ? new(new NodalPlane(180 + Within(180), 50, -90 + Within(3)), number % 50 == 0 ? 'D' : 'B', 25, 9, 0)
                : null,
        };
    }
}
