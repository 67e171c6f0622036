using Edge.Formats;
using Edge.Formats.MiniSeed;
using Edge.Seismology;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>Finds when each station of an archive has samples, while a gateway may be adding to it.</summary>
/// <param name="IsExact">If not, the archive was too large to read every record's header, and short gaps may be missed.</param>
internal sealed record ArchiveSurvey(Availability Availability, bool IsExact)
{
    /// <summary>Shared out among the day files. It is every record of a quarter of a gigabyte.</summary>
    private const int UsualHeaders = 500_000;

    private const int LeastHeadersOfFile = 5;

    /// <summary>A station's day is judged by its verticals, or with none by all its channels.</summary>
    public static ArchiveSurvey Of(string root, Action<string> warn, CancellationToken stop, int headers = UsualHeaders)
    {
        var layout = new SdsLayout(root);
        var stations = layout.Find()
            .TakeWhile(_ => !stop.IsCancellationRequested)
            .GroupBy(file => file.Channel, file => file.Day)
            .GroupBy(channel => channel.Key.Station, (station, channels) => (Station: station, Files: Telling([.. channels])))
            .ToList();
        int headersOfFile = Math.Max(LeastHeadersOfFile, headers / Math.Max(1, stations.Sum(station => station.Files.Count)));

        bool isExact = true;
        var found = new StationAvailability[stations.Count];
        Parallel.For(0, found.Length, Cores.Until(stop), number =>
        {
            var (station, files) = stations[number];
            var paths = files.Select(file => layout.PathTo(file.Channel, file.Day));
            found[number] = new(station, Availability.Join(paths.SelectMany(Skim)));
        });
        return new ArchiveSurvey(new Availability(found), isExact);

        List<TimeWindow> Skim(string path)
        {
            stop.ThrowIfCancellationRequested();
            try
            {
                var skim = new RecordSkim(path, headersOfFile, warn);
                if (!skim.IsExact)
                    isExact = false;
                return Availability.Join(skim.Windows);
            }
            catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
            {
                warn($"{failure.Message}; skipped");
                return [];
            }
        }
    }

    private static List<(ChannelId Channel, DateOnly Day)> Telling(IGrouping<ChannelId, DateOnly>[] channels)
    {
        var verticalDays = channels.Where(channel => channel.Key.IsVertical).SelectMany(days => days).ToHashSet();
        return
        [
            .. from channel in channels
               from day in channel
               where channel.Key.IsVertical || !verticalDays.Contains(day)
               select (channel.Key, day),
        ];
    }
}
