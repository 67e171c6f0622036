using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Tables;
using Edge.Formats.Velest;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;

namespace Edge.Cli.Commands.Events.Velocities;

/// <summary>The picks that a study of velocities rests on: a deployment's, a VELEST control file's, or any file's.</summary>
internal sealed class Survey
{
    public const string Description = "A deployment folder, picks with event ids in any format, or VELEST's control file.";

    public Survey(string path, Action<string> warn)
    {
        Path = path;
        if (Directory.Exists(path))
        {
            Deployment = Deployment.Open(path);
            (Bulletin, Catalogued) = UnrelocatedBulletin.Of(ReadCatalogue(Deployment));
        }
        else
        {
            Control = VelestControl.Recognises(path) ? new VelestControl(path, warn) : null;
            Bulletin = Control?.ReadPicks()
                ?? (OlderFiles.IsTable(path) ? PickTable.Read(path, warn) : Converter.Read([path], null, warn).Bulletin);
        }

        if (!Bulletin.Events.Any(listed => listed.Picks.Count > 0))
        {
            throw new InputException(path, Bulletin.LoosePicks.Count > 0
                ? "no pick has an event_id; sort them with 'seisedge associate'"
                : "there are no events with picks");
        }
    }

    public string Path { get; }

    public Bulletin Bulletin { get; }

    public Deployment? Deployment { get; }

    /// <summary>A deployment's events, in the order of the bulletin's, which has their picks.</summary>
    public IReadOnlyList<Earthquake> Catalogued { get; } = [];

    public VelestControl? Control { get; }

    /// <summary>The events whose waves are all in, read afresh each time that they are asked for.</summary>
    public static IEnumerable<Earthquake> ReadCatalogue(Deployment deployment)
    {
        if (!File.Exists(deployment.CataloguePath))
            yield break;
        using var catalogue = Catalogue.Open(deployment.CataloguePath);
        foreach (var earthquake in catalogue.EachEvent().Where(each => each is { IsPreliminary: false, Match: null }))
            yield return earthquake;
    }
}
