using Edge.Cli.Output;
using Edge.Figures.Multiplets;
using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.MiniSeed;
using Edge.Formats.Tables;
using Edge.Seismology;
using Edge.Seismology.Multiplets.Families;

namespace Edge.Cli.Commands.Events.Multiplets;

/// <summary>The files of a study of multiplets.</summary>
internal static class MultipletReport
{
    public static void Write(RecordingJob job, Bulletin bulletin, MultipletStudy study, CancellationToken stop)
    {
        StationStack[] stations = [.. study.Families.SelectMany(family => family.Stations)];
        using var meter = job.Error.Progress($"Describing {study.Families.Count} families");
        var read = new FamilyFirstMotion[stations.Length];
        Parallel.For(0, stations.Length, Cores.Until(stop), i =>
            read[i] = FamilyFirstMotion.Of(stations[i], job.Waveforms, IsReversed(stations[i])));
        var motions = stations.Zip(read).ToDictionary();

        MultipletTable.Write(job.PathTo("multiplets.csv"), bulletin, study.Families);
        FamilyTables.WriteFamilies(job.PathTo("families.csv"), study.Families, station => motions[station]);
        FamilyTables.WriteStations(job.PathTo("family_stations.csv"), study.Families, station => motions[station]);
        FamilyTables.WriteSimilarities(job.PathTo("similarity.csv"), study);
        FigureFile.Write(job.PathTo("similarity.svg"), SimilarityFigure.Draw(study));
        FigureFile.Write(job.PathTo("dendrogram.svg"), DendrogramFigure.Draw(study));

        Directory.CreateDirectory(job.PathTo("families"));
        Parallel.ForEach(study.Families, Cores.Until(stop), family =>
        {
            string stem = job.PathTo(Path.Combine("families", $"{family.Number}"));
            FigureFile.Write($"{stem}-waveforms.svg", StackFigure.Draw(family));
            FigureFile.Write($"{stem}-recurrence.svg", RecurrenceFigure.Draw(family));
            AtomicFile.Write($"{stem}-stack.mseed", file =>
            {
                foreach (var trace in family.Stations.SelectMany(station => station.Traces).Where(MiniSeedWriter.CanWrite))
                    MiniSeedWriter.Write(file, trace);
            });
        });

        bool IsReversed(StationStack station) =>
            job.Deployment?.Inventory.Find(station.Station, station.Stack.Start)?.Reversed == true;
    }
}
