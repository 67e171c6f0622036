using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Seismology.Zones;

namespace Edge.Gateway.Pipeline;

/// <summary>
/// Decides when to analyse what. Each minute is analysed for good once its data are in, and again if more come, so the
/// catalogue depends on the data and not on their order or pace. Quick looks at the last seconds give preliminary events.
/// </summary>
internal sealed class EventPipeline
{
    private const double QuickSpanS = 30;
    private const double AfterTriggerS = 0.25, FollowUpS = 3, PassedS = 1;

    private readonly Catalogue catalogue;
    private readonly IEventListener listener;
    private readonly Zonation zones;
    private readonly Func<Analyst> newAnalyst;
    private readonly Registrar registrar;
    private readonly Schedule schedule;
    private Analyst analyst;
    private SeismicTime lastLook = TimeWindow.Always.Start, lastTrigger = TimeWindow.Always.Start;
    private SeismicTime lookedUntil = TimeWindow.Always.Start;
    private bool hasNewTrigger;

    public EventPipeline(
        Deployment deployment, Catalogue catalogue, IWaveformSource waveforms, IEventListener listener, Action<string> warn)
    {
        (this.catalogue, this.listener, zones) = (catalogue, listener, deployment.Settings.Zonation);
        newAnalyst = () => new Analyst(deployment, catalogue, waveforms, warn);
        analyst = newAnalyst();
        registrar = new Registrar(catalogue, waveforms, deployment.Settings.MultipletSimilarity);
        schedule = new Schedule(catalogue, analyst.AftermathS);
    }

    /// <inheritdoc cref="Schedule.Clock"/>
    public SeismicTime Clock => schedule.Clock;

    /// <summary>To be told before the samples are stored, so that a crash cannot leave them unanalysed.</summary>
    public void ExpectSamples(TimeWindow window) => schedule.Receive(window);

    public void ExpectTrigger(SeismicTime time)
    {
        schedule.Receive(new TimeWindow(time, time));
        (hasNewTrigger, lastTrigger) = (true, SeismicTime.Max(lastTrigger, time));
    }

    /// <summary>Analyses the minutes that are due.</summary>
    /// <param name="dataHaveEnded">Then none is waited for.</param>
    public void Settle(bool dataHaveEnded)
    {
        while (SettleNext(dataHaveEnded))
        {
        }
    }

    /// <summary>Analyses the earliest minute that is due. False if none is.</summary>
    public bool SettleNext(bool dataHaveEnded)
    {
        if (schedule.NextDue(dataHaveEnded) is not { } slice)
            return false;
        Revise(slice, preliminary: false);
        return true;
    }

    /// <summary>Goes over to the model that the deployment now has, and returns the work of relocating the catalogue.</summary>
    public Revisal ChangeModel()
    {
        analyst = newAnalyst();
        schedule.AftermathS = analyst.AftermathS;
        return new Revisal(catalogue, analyst);
    }

    /// <summary>Forgets how far data time had got, as a wrong stamp would hold it there. Nothing must be pending.</summary>
    public void Rewind()
    {
        schedule.Rewind();
        lastLook = lastTrigger = lookedUntil = schedule.Clock;
    }

    /// <summary>Looks at the last seconds, at once after a trigger and now and then while its waves come in.</summary>
    public void LookAhead()
    {
        var now = schedule.Clock;
        double spanS = Math.Min(QuickSpanS, analyst.SpanS);
        if (now - lastTrigger > spanS || now - lastLook < (hasNewTrigger ? AfterTriggerS : FollowUpS))
            return;

        (lastLook, hasNewTrigger) = (now, false);
        var findings = Revise(new TimeWindow(SeismicTime.Max(now.AddSeconds(-spanS), lookedUntil), now), preliminary: true);
        if (findings.TakeWhile(HasPassed).LastOrDefault() is { } passed)
            lookedUntil = passed.Origin.Time.AddSeconds(1e-3);

        // An event that hundreds of stations have seen is dear to find again, and another look would not move it.
        bool HasPassed(Earthquake found) => found.Origin.StationCount > ArrayExtent.Neighbourhood
            && found.Origin.UsedArrivals.All(arrival => now - arrival.Pick.Time > PassedS);
    }

    private IReadOnlyList<Earthquake> Revise(TimeWindow span, bool preliminary)
    {
        var findings = analyst.Analyse(span);
        List<(Revision Revision, Earthquake Earthquake)> changes = [];
        catalogue.InTransaction(() =>
        {
            changes = registrar.Enter(span, [.. findings.Select(finding => finding with { IsPreliminary = preliminary })]);
            if (preliminary)
                return;

            // What follows was analysed with the old events holding their onsets.
            schedule.Complete(span);
            if (changes.Count > 0)
                schedule.Reopen(TimeWindow.Around(span.End, 0, analyst.SpanS));
        });

        foreach (var (revision, earthquake) in changes)
            listener.Hear(revision, zones.Named(earthquake));
        return findings;
    }
}
