using System.Globalization;
using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink.Server;

/// <summary>Gathers a client's commands into its subscriptions. A session is of version 3 unless it asks for 4.</summary>
internal sealed class Handshake(PacketRing ring)
{
    public const int MostStations = 2000, MostSelectors = 64;
    public const string Organization = "SeisEdge gateway";

    private readonly List<Subscription> subscriptions = [];
    private bool isBatch, isStationRefused;

    /// <summary>The second half is for clients of version 3.</summary>
    public static string Greeting => $"SeedLink v4.0 ({Spelling.Software}) :: SLPROTO:3.1 SLPROTO:4.0 NSWILDCARD BATCH";

    public int Version { get; private set; } = 3;

    /// <summary>Once it is, every subscription has its reach.</summary>
    public bool IsComplete { get; private set; }

    public IReadOnlyList<Subscription> Subscriptions => subscriptions;

    /// <summary>Takes a command and its arguments, and returns the reply, if it has one.</summary>
    public string? Take(string command, string[] arguments)
    {
        if (command == "HELLO")
            return $"{Greeting}\r\n{Organization}";

        bool isSilent = isBatch;
        try
        {
            Obey(command, arguments);
            return isSilent || IsComplete ? null : "OK";
        }
        catch (CommandRefused refusal)
        {
            return isSilent ? null : Version == 3 ? "ERROR" : $"ERROR {refusal.Code} {refusal.Message}";
        }
    }

    /// <summary>
    /// In version 4 a station belongs to the first pattern that it fits; in version 3 it may be asked for twice.
    /// </summary>
    public Reach? ReachOf(ChannelId channel) =>
        subscriptions.Where(subscription => subscription.Names(channel.Station)).Take(Version == 3 ? MostStations : 1)
            .FirstOrDefault(
                subscription => subscription.Selects(channel) && (Version > 3 || Packet.FormatOf(channel) == '2'))?.Reach;

    private static TimeWindow ParseWindow(string[] times)
    {
        try
        {
            var window = new TimeWindow(
                times is [var start, ..] ? Spelling.ParseTime(start) : TimeWindow.Always.Start,
                times is [_, var end] ? Spelling.ParseTime(end) : TimeWindow.Always.End);
            if (times.Length > 2 || window.End < window.Start)
                throw new CommandRefused("ARGUMENTS", "give a start, and at most a later end");
            return times.Length == 2 && WaveformHoldings.IsTooLong(window)
                ? throw new CommandRefused("LIMIT", $"a window may span {WaveformHoldings.MostDays} days")
                : window;
        }
        catch (FormatException fault)
        {
            throw new CommandRefused("ARGUMENTS", $"a time {fault.Message}");
        }
    }

    private void Obey(string command, string[] arguments)
    {
        switch (Version, command, arguments)
        {
            case (3, "SLPROTO", ["4.0" or "3.1" or "3.0"]) when subscriptions.Count == 0:
                Version = arguments[0][0] - '0';
                break;
            case (_, "USERAGENT", [_, ..]) or (3, "CAPABILITIES", _):
                break;
            case (3, "BATCH", []):
                isBatch = true;
                break;
            case (_, "STATION", _):
                AddStation(arguments);
                break;
            case (3, "SELECT", _) or (4, "SELECT", [_, ..]):
                Select(arguments);
                break;
            case (_, "DATA", _) or (3, "FETCH", _):
                SetReach(ReachFrom(arguments.FirstOrDefault(), [.. arguments.Skip(1)]) with { IsDialUp = command == "FETCH" });
                break;
            case (3, "TIME", [_, ..]):
                SetReach(ReachFrom("ALL", arguments));
                break;
            case (_, "END", []) or (4, "ENDFETCH", []):
                Complete(isDialUp: command == "ENDFETCH");
                break;
            case (_, "SLPROTO", _):
                throw new CommandRefused("UNEXPECTED", "the version is settled");
            case (_, "SELECT" or "USERAGENT" or "END" or "ENDFETCH", _):
                throw new CommandRefused("ARGUMENTS", "too few or too many");
            default:
                throw new CommandRefused("UNSUPPORTED", "there is no such command here");
        }
    }

    private void AddStation(string[] arguments)
    {
        isStationRefused = true;
        if (subscriptions.Count == MostStations)
            throw new CommandRefused("LIMIT", $"a session may name {MostStations} stations");
        subscriptions.Add(new Subscription((Version, arguments) switch
        {
            (3, [var station]) => $"*_{station}",
            (3, [var station, var network]) => $"{network}_{station}",
            (4, [var pattern]) => pattern,
            _ => throw new CommandRefused("ARGUMENTS", "give one station, as NET_STA"),
        }));
        isStationRefused = false;
    }

    /// <summary>In version 3, a SELECT with no pattern takes back the earlier ones.</summary>
    private void Select(string[] patterns)
    {
        var station = Current();
        Func<string, Selector> parse = Version == 3 ? Selector.ParseVersion3 : Selector.ParseVersion4;
        Selector[] selectors = patterns is [] ? [] : [.. station.Selectors, .. patterns.Select(parse)];
        subscriptions[^1] = selectors.Length <= MostSelectors
            ? station with { Selectors = selectors }
            : throw new CommandRefused("LIMIT", $"a station may have {MostSelectors} selectors");
    }

    /// <summary>Version 3 may leave out STATION, and is then sent every station with no wait for END.</summary>
    private Subscription Current()
    {
        if (isStationRefused || (subscriptions.Count == 0 && Version > 3))
            throw new CommandRefused("UNEXPECTED", "name a STATION first");
        if (subscriptions.Count == 0)
            subscriptions.Add(new Subscription("*"));
        return subscriptions[^1];
    }

    private void SetReach(Reach reach)
    {
        var station = Current();
        subscriptions[^1] = station with { Reach = reach };
        if (Version == 3 && subscriptions is [{ StationPattern: "*" }])
            Complete(isDialUp: false);
    }

    /// <summary>A number that the ring does not hold gives way to the start time, or else to the ring's oldest packet.</summary>
    private Reach ReachFrom(string? sequence, string[] times)
    {
        var (oldest, next, window) = (ring.Oldest, ring.Next, ParseWindow(times));
        long wanted = sequence?.ToUpperInvariant() switch { null => next, "ALL" => 0, _ => ParseSequence(sequence, next) };
        if (wanted >= oldest && wanted <= next)
        {
            // The time that version 3 sends with a number is its last packet's, and no reason to leave out late data.
            return new Reach(wanted, Version == 3 ? window with { Start = TimeWindow.Always.Start } : window);
        }

        return times is [] ? new Reach(0, window) : new Reach(next, window) { ReadsArchive = true };
    }

    /// <summary>Version 3's six digits stand for the latest number that ends in them.</summary>
    private long ParseSequence(string text, long next)
    {
        string digits = Version == 3 ? text.Replace("0x", "", StringComparison.OrdinalIgnoreCase) : text;
        var style = Version == 3 ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        if (!ulong.TryParse(digits, style, CultureInfo.InvariantCulture, out ulong number))
            throw new CommandRefused("ARGUMENTS", "this is not a sequence number");
        return Version == 3 ? next - ((next - (long)number) & Spelling.Version3Sequences) : (long)number;
    }

    /// <summary>Some clients of version 3 say once, after the last station, what they want of all.</summary>
    private void Complete(bool isDialUp)
    {
        var usual = (Version == 3 ? subscriptions.LastOrDefault()?.Reach : null) ?? ReachFrom(sequence: null, []);
        for (int i = 0; i < subscriptions.Count; i++)
        {
            var reach = subscriptions[i].Reach ?? usual;
            subscriptions[i] = subscriptions[i] with { Reach = reach with { IsDialUp = reach.IsDialUp || isDialUp } };
        }

        IsComplete = true;
    }
}
