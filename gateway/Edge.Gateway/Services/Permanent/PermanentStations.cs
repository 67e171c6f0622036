using System.Threading.Channels;
using Edge.Gateway.Deployments;
using Edge.Gateway.Services.Holdings;
using Edge.Gateway.Services.SeedLink.Client;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Microsoft.Extensions.Logging;

namespace Edge.Gateway.Services.Permanent;

/// <summary>
/// Other networks' stations, received by SeedLink. They need no journal: what a crash loses is asked for again, from where the
/// archive ends.
/// </summary>
internal sealed class PermanentStations(Deployment deployment, ILogger logger)
{
    /// <summary>When so many blocks wait, the servers are made to wait too.</summary>
    private const int Capacity = 1000;

    private const double SameOnsetS = 0.25;

    private readonly Channel<Trace> inbox = Channel.CreateBounded<Trace>(Capacity);
    private readonly RemoteTriggers triggers = new(deployment.Inventory);

    /// <summary>
    /// After a restart the last minutes come again, and a fresh detector may read an onset a little differently.
    /// </summary>
    public static bool WasReadBefore(Pick pick, Catalogue catalogue) =>
        catalogue.Triggers(TimeWindow.Around(pick.Time, SameOnsetS, SameOnsetS))
            .Any(stored => stored.Station == pick.Station && stored.Phase == pick.Phase);

    /// <summary>Returns, without throwing, once stopped.</summary>
    public Task RunAsync(CancellationToken stop)
    {
        var servers = deployment.Settings.Upstreams;
        var holdings = new WaveformHoldings(deployment.ArchivePath);
        var held = servers.Count > 0 ? holdings.In(TimeWindow.Always) : [];
        return Task.WhenAll(servers.Select(server =>
        {
            var bookmarks =
                from channel in held
                where server.Includes(channel.Id)
                let end = channel.ArchivedUntil()
                where end is not null
                group end.GetValueOrDefault() by channel.Id.Station into ends
                select (ends.Key, new Bookmark(ends.Max()));
            return new SeedLinkClient(server, bookmarks.ToDictionary(), inbox.Writer, logger).RunAsync(stop);
        }));
    }

    /// <summary>The blocks that have come, and the triggers in them. For one thread.</summary>
    public (List<Trace> Blocks, List<Pick> Picks) Take()
    {
        List<Trace> blocks = [];
        while (blocks.Count < Capacity && inbox.Reader.TryRead(out var block))
            blocks.Add(block);
        return (blocks, [.. blocks.SelectMany(triggers.Add)]);
    }
}
