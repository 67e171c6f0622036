using System.Diagnostics;
using Edge.Gateway.Alerts;
using Edge.Gateway.Deployments;
using Edge.Gateway.Ingest;
using Edge.Gateway.Services.Permanent;
using Microsoft.Extensions.Logging;

namespace Edge.Gateway.Live;

/// <summary>Feeds an observatory from the TCP and serial links and the permanent stations of its settings.</summary>
internal sealed class LiveGateway(Observatory observatory, Deployment deployment, ILogger logger)
{
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(0.1), FlushInterval = TimeSpan.FromMinutes(1);

    /// <summary>
    /// Data time stands still when every station is silent or only back-fills, and after a stamp that was ahead. What is pending
    /// would then wait for ever.
    /// </summary>
    private static readonly TimeSpan LongestStandstill = TimeSpan.FromSeconds(15);

    private static readonly TimeSpan LongestRound = TimeSpan.FromMinutes(2);

    /// <summary>A backlog of analysis gives way to storing this often, so that no station has to send anything again.</summary>
    private static readonly TimeSpan LongestTurn = TimeSpan.FromSeconds(2);

    /// <summary>Of one core. In a dense array the quick looks are dear, and so come less often.</summary>
    private const double QuickLookShare = 0.3;

    private readonly Pace quickLooks = new(QuickLookShare, TimeProvider.System);
    private readonly HeapWatch heap = new();
    private readonly PermanentStations permanent = new(deployment, logger);
    private long lastRound = Stopwatch.GetTimestamp();

    /// <summary>False while the thread that stores is stuck. Any thread may ask.</summary>
    public bool IsWorking => Stopwatch.GetElapsedTime(Volatile.Read(ref lastRound)) < LongestRound;

    /// <summary>Runs until told to stop, and then stores and analyses all that was received.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        using var abandon = new CancellationTokenSource();
        using var closeLinks = CancellationTokenSource.CreateLinkedTokenSource(stop, abandon.Token);
        var inbox = new Inbox();
        var settings = deployment.Settings;
        var reception = new Reception(new Keyring(deployment.Keys, logger).Find, inbox.Add, logger) { Room = inbox.RoomAsync };
        using var tcp = settings.Listen is null ? null : new TcpLinks(settings.Listen, reception);
        if (tcp is not null)
            logger.Listening(tcp.Endpoint);

        var links = Task.WhenAll(
        [
            tcp?.RunAsync(closeLinks.Token) ?? Task.Delay(Timeout.Infinite, closeLinks.Token),
            .. settings.SerialPorts.Select(port => new SerialLink(port.Path, port.Baud, reception).RunAsync(closeLinks.Token)),
            permanent.RunAsync(closeLinks.Token),
        ]);
        var messengers = Task.WhenAll(
            settings.Alerts.Select(rule => new Messenger(rule, deployment.CataloguePath, logger).RunAsync(abandon.Token)));
        try
        {
            await Task.Factory.StartNew(
                () => Work(inbox, links), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            await abandon.CancelAsync();
            await Task.WhenAll(links, messengers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        if (links.IsFaulted)
            await links;
    }

    private void Work(Inbox inbox, Task links)
    {
        Stopwatch sinceAdvance = Stopwatch.StartNew(), sinceFlush = Stopwatch.StartNew(), sinceStart = Stopwatch.StartNew();

        // At first there may be what a crash left.
        bool hasNews = true, isBehind = false;
        while (!links.IsCompleted)
        {
            Volatile.Write(ref lastRound, Stopwatch.GetTimestamp());
            var reached = observatory.DataTime;
            var frames = inbox.Take(isBehind ? TimeSpan.Zero : Poll);
            int fresh = observatory.Receive(frames, sinceStart.Elapsed) + observatory.Receive(permanent);
            if (observatory.DataTime > reached || !hasNews)
                sinceAdvance.Restart();
            hasNews |= fresh > 0;

            bool standsStill = sinceAdvance.Elapsed > LongestStandstill;
            isBehind = !Settle(dataHaveEnded: standsStill);
            if (standsStill && !isBehind)
            {
                hasNews = false;
                observatory.Conclude();
            }
            else if (fresh > 0)
            {
                quickLooks.Offer(observatory.LookAhead);
            }

            heap.Tend();
            observatory.Tend();
            observatory.FollowModel();
            if (sinceFlush.Elapsed > FlushInterval)
            {
                sinceFlush.Restart();
                observatory.BeginFlush();
            }
        }

        observatory.Receive(inbox.Take(TimeSpan.Zero), sinceStart.Elapsed);
        observatory.Receive(permanent);
        observatory.Flush();
        while (observatory.SettleNext(dataHaveEnded: true))
            heap.Tend();
        observatory.Conclude();
    }

    /// <summary>Analyses due minutes for one turn. False if it may not have come to their end.</summary>
    private bool Settle(bool dataHaveEnded)
    {
        var turn = Stopwatch.StartNew();
        while (observatory.SettleNext(dataHaveEnded))
        {
            heap.Tend();
            if (turn.Elapsed > LongestTurn)
                return false;
        }

        return true;
    }
}
