using Edge.Formats.Csv;
using Edge.Formats.Stations;
using Edge.Formats.Waveforms;
using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Magnitudes;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Tests.Multiplets;
using Edge.Seismology.Time;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace Edge.Seismology.Tests.Magnitudes;

/// <summary>
/// The figures in mm are ObsPy 1.5.0's: remove_response to velocity above 0.2 Hz, then simulate with the poles
/// -5.49779 ± 5.60886i and a gain of 2080. Each is the geometric mean of the horizontals' peaks, or the live one's.
/// </summary>
public sealed class RecordedAmplitudeTests(ITestOutputHelper log)
{
    [FactNeeding(Needs.Data)]
    public void Corinths_geophones_and_broadband_sensors_agree_with_ObsPy()
    {
        var inventory = WithResponses("corinth-2010", "responses");
        var events = RecordedEvent.ReadSet("corinth-2010");
        AssertAmplitudes(
            inventory, events[0].Origin, events[0].Waveforms, ("AIO", 0.3502), ("DIM", 1.323), ("KALE", 5.670), ("KOU", 0.3167),
            ("PAN", 1.485), ("PSA", 2.509), ("PYR", 3.095), ("ROD", 14.77), ("SERG", 7.271), ("TEM", 0.4565), ("TRIZ", 8.624));
        AssertAmplitudes(
            inventory, events[1].Origin, events[1].Waveforms, ("AGE", 0.7714), ("AIO", 0.5974), ("ALI", 16.73), ("DIM", 2.684),
            ("DSF", 1.756), ("EFP", 22.85), ("KOU", 0.5929), ("PAN", 3.093), ("PSA", 9.747), ("PYR", 16.03), ("ROD", 17.49),
            ("SERG", 24.76), ("TEM", 0.7391), ("TRIZ", 11.24));
    }

    /// <summary>At the fourth station, BBGH, the microseism is a third of ObsPy's reading.</summary>
    [FactNeeding(Needs.Data)]
    public void A_deep_earthquake_in_the_Antilles_agrees_with_ObsPy()
    {
        string folder = ReferenceData.PathTo("formats", "real-event-antilles");
        AssertAmplitudes(
            StationFile.Read(Path.Combine(folder, "inventory.xml")),
            new Origin(SeismicTime.Parse("2010-04-21T05:10:31.91Z"), new GeoPoint(15.29, -61.22), 138),
            WaveformLibrary.Open([Path.Combine(folder, "cdsa20100421051050GL.mseed")], _ => { }),
            ("ANWB", 0.2853), ("DHS", 6.118), ("FDF", 6.386));
    }

    /// <summary>
    /// They are about half of what the published response gives, in ObsPy too, so only their proportions can be held to.
    /// </summary>
    [FactNeeding(Needs.Data)]
    public void The_analysts_amplitudes_at_GCSZ_are_followed()
    {
        const string Set = "nz-alpine-fault-2013";
        var inventory = WithResponses(Set, "original/RESP.NZ.GCSZ.10.EHZ");
        var events = RecordedEvent.ReadSet(Set).ToDictionary(recorded => recorded.Id);
        List<double> excess = [];
        var readings = Table.Read(ReferenceData.PathTo(Set, "amplitudes.csv")).Rows;
        foreach (var row in readings.Where(row => row.Text(new("station", "")) == "GCSZ"))
        {
            var recorded = events[row.Text(new("event_id", ""))];
            double? mm = AmplitudeMm(inventory, recorded.Origin, recorded.Waveforms, "GCSZ");
            double nm = row.Number(new("amplitude_nm", ""));
            log.WriteLine($"{recorded.Id}: {1e6 * mm / WoodAnderson.Magnification:F1} nm, analyst {nm}");
            if (mm is not null)
                excess.Add(Math.Log10(1e6 * mm.Value / WoodAnderson.Magnification / nm));
        }

        log.WriteLine($"{excess.Count} read; log ratio {excess.Median():F2}, quartiles {excess.InterquartileRange():F2} apart");
        Assert.InRange(excess.Count, 18, 25);
        Assert.InRange(excess.InterquartileRange(), 0, 0.15);
        foreach (var (id, mm) in new[] { ("20130911120527", 0.1163), ("20130911220925", 0.1473), ("20130918212053", 0.0449) })
            Assert.Equal(0, Math.Log10(AmplitudeMm(inventory, events[id].Origin, events[id].Waveforms, "GCSZ").Value / mm), 0.1);
    }

    private static Inventory WithResponses(string set, string path) => ResponseFiles.Join(
        StationFile.Read(ReferenceData.PathTo(set, "stations.csv")), [ReferenceData.PathTo(set, path)], _ => { });

    /// <summary>
    /// A station that was not picked is timed at the speed of P in the upper crust, or under it for a deep event.
    /// </summary>
    private static double? AmplitudeMm(Inventory inventory, Origin origin, IWaveformSource waveforms, string code)
    {
        var site = inventory.Find(new StationId("", code), origin.Time);
        double travelS = DistanceLaw.PathKm(origin, site) / (origin.DepthKm > 40 ? 7.8 : 5.8);
        var timing = StationTiming.Of(origin).Where(picked => picked.Station.Code == code)
            .FirstOrDefault(new StationTiming(site.Station, origin.Time.AddSeconds(travelS), travelS, 0.8 * travelS));
        return new LocalMagnitude(inventory, waveforms, new(), _ => { })
            .AmplitudeMm(site, AmplitudeWindows.For(timing, null, false));
    }

    /// <summary>ObsPy's readings include the slow noise that is cut off here, so a noisy station differs a little.</summary>
    private void AssertAmplitudes(
        Inventory inventory, Origin origin, IWaveformSource waveforms, params (string Code, double Mm)[] expected)
    {
        double[] excess = Array.ConvertAll(
            expected, station => Math.Log10(AmplitudeMm(inventory, origin, waveforms, station.Code) / station.Mm ?? double.NaN));
        log.WriteLine($"ML less ObsPy's: {string.Join(", ", expected.Zip(excess, (station, by) => $"{station.Code} {by:F3}"))}");
        Assert.All(excess, by => Assert.InRange(by, -0.07, 0.03));
        Assert.InRange(excess.Select(Math.Abs).Median(), 0, 0.015);
    }
}
