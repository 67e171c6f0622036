using System.ComponentModel;
using Edge.Figures.Stations;
using Edge.Gateway.Pipeline;
using Edge.Seismology.Instruments;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Studies;
using Edge.Seismology.Time;
using Edge.Station.Detection;
using Microsoft.AspNetCore.Mvc;

namespace Edge.FieldConsole.Api;

internal sealed record Stroke(
    double StartS, double StepS,
    [property: Description("Samples, or the extremes of each pixel's where there are more.")] float[] Values);

internal sealed record Sketch(string Name, [property: Description("There is a gap between two.")] IReadOnlyList<Stroke> Strokes);

internal sealed record StationTraces(
    SeismicTime Start, IReadOnlyList<Sketch> Channels, Sketch? Ratio, float TriggerRatio, IReadOnlyList<PickRow> Picks);

/// <summary>Waveforms, thinned to the screen as they are read, so that a day takes no more memory than a minute.</summary>
internal sealed class WaveformApi(Campaign campaign)
{
    private const double DayS = 86_400, LongestDetailS = 600, DetectorLeadS = 30, DrumStepS = 0.2;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/traces", Traces)
            .WithSummary("Up to a day of counts; up to ten minutes also get STA/LTA and the triggers.");
        routes.MapGet("/waveforms", Waveforms)
            .WithSummary("Up to ten minutes of ground motion round a time; the vertical first, with up positive.");
        routes.MapFigure("/helicorder.svg", Helicorder, "A day of the vertical, by default the newest.");
    }

    private static Sketch Draw(string name, IEnumerable<Trace> traces, TimeWindow window, SeismicTime zero, int? width)
    {
        var strokes =
            from trace in traces
            let shown = Outline.Of(trace.Slice(window), window.DurationS / Requests.Width(width))
            where shown.Length > 0
            let values = Array.ConvertAll(shown.Samples.ToArray(), value => (float)value)
            select new Stroke(shown.Start - zero, 1 / shown.RateHz, values);
        return new Sketch(name, [.. strokes]);
    }

    private static (bool, bool, string) Order(ChannelId id) =>
        (id.IsPressure, !id.IsVertical, id.Code.Replace('N', '1').Replace('E', '2'));

    private static string Name(ChannelId id) => id.Location == "" ? id.Code : $"{id.Location}.{id.Code}";

    private StationTraces Traces(
        string id, [Description("By default the newest sample.")] string? end,
        [FromQuery(Name = "span_s")] double? spanS, int? width, [AsParameters] Band band, CancellationToken stop)
    {
        var station = Campaign.StationNamed(id);
        var last = Requests.Time(end) ?? campaign.DataEnd(station) ?? campaign.Now ?? default;
        var window = TimeWindow.Around(last, Requests.Within(spanS ?? 120, 0.1, DayS, "span_s"), 0);
        var read = window with { Start = window.Start.AddSeconds(-band.LeadS) };
        List<Sketch> channels =
        [
            .. from channel in campaign.Holdings.In(read, station)
               orderby Order(channel.Id)
               let pieces = channel.Read(read).TakeWhile(_ => !stop.IsCancellationRequested).Select(band.Apply)
               let sketch = Draw(Name(channel.Id), pieces, window, window.Start, width)
               where sketch.Strokes.Count > 0
               select sketch,
        ];
        float triggerRatio = new DetectionSettings().TriggerRatio;
        if (window.DurationS > LongestDetailS)
            return new StationTraces(window.Start, channels, null, triggerRatio, []);

        var triggers = campaign.Read(catalogue => catalogue.Triggers(station, window));
        return new StationTraces(
            window.Start, channels, Draw("STA/LTA", Ratios(station, window), window, window.Start, width), triggerRatio,
            [.. triggers.Select(pick => PickRow.Of(pick, window.Start))]);
    }

    private IEnumerable<Trace> Ratios(StationId station, TimeWindow window)
    {
        var traces = campaign.Holdings.Read(station, window with { Start = window.Start.AddSeconds(-DetectorLeadS) });
        var lead = traces.OrderBy(trace => Order(trace.Channel)).ThenByDescending(trace => trace.RateHz).FirstOrDefault();
        foreach (var run in traces.Where(trace => trace.Channel == lead?.Channel))
        {
            var middle = run.TimeOf(run.Length / 2.0);
            Trace[] components = ThreeComponents.At(middle, campaign.SiteOf(station, middle), traces) is var (up, north, east, _)
                ? [up, north, east]
                : [run];
            yield return new DetectorRun(components, components[0]).Ratios(components);
        }
    }

    private List<Sketch> Waveforms(
        string id, string reference, [FromQuery(Name = "from_s")] double fromS, [FromQuery(Name = "to_s")] double toS, int? width,
        [AsParameters] Band band)
    {
        var (station, zero) = (Campaign.StationNamed(id), Requests.Time(reference)!.Value);
        var start = zero.AddSeconds(Requests.Within(fromS, -DayS, DayS, "from_s"));
        var window = TimeWindow.Around(start, 0, Requests.Within(toS - fromS, 0.01, LongestDetailS + 1, "to_s less from_s"));
        var site = campaign.SiteOf(station, zero);
        return
        [
            .. from trace in campaign.Waveforms.Read(station, window with { Start = start.AddSeconds(-band.LeadS) })
               group trace by trace.Channel into traces
               orderby Order(traces.Key)
               let isReversed = traces.Key.IsVertical && site.Describe(traces.Key, zero).IsReversed
               let ground = traces.Select(trace => isReversed
                   ? trace with { Samples = trace.Samples.ToArray().Select(count => -count).ToArray() }
                   : trace)
               select Draw(Name(traces.Key), ground.Select(band.Apply), window, zero, width),
        ];
    }

    private IResult Helicorder(string id, string? day, int? width, [AsParameters] Band band, CancellationToken stop)
    {
        var station = Campaign.StationNamed(id);
        var date = (Requests.Time(day) ?? campaign.DataEnd(station))?.ToDateTime().Date
            ?? throw new TooFewDataException("the station has sent no samples");
        var window = TimeWindow.Around(SeismicTime.FromDateTime(date), 0, DayS);
        var traces = campaign.Holdings.In(window, station).OrderBy(channel => Order(channel.Id))
            .Select(channel => channel.Read(window)
                .TakeWhile(_ => !stop.IsCancellationRequested)
                .Select(piece => Outline.Of(band.Apply(piece), DrumStepS).Slice(window)).ToList())
            .FirstOrDefault(pieces => pieces.Count > 0)
            ?? throw new TooFewDataException($"the archive has no samples of this station for {date:yyyy-MM-dd}");
        var origins = campaign.Events.Current().All
            .Where(one => one.Status != EventStatus.Rejected).Select(one => one.Time).Where(window.Contains);
        return HelicorderFigure.Draw(traces, origins, Requests.Width(width)).AsAnswer();
    }
}
