using System.Text.Json;
using Edge.Formats;
using Edge.Formats.Tables;
using Edge.Gateway.Deployments;
using Edge.Gateway.Pipeline;
using Edge.Gateway.Shards;
using Edge.Gateway.Storage.Catalogues;
using Edge.Seismology.Events;
using Edge.Seismology.Multiplets;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;

namespace Edge.Gateway.Reprocessing;

/// <summary>
/// A new deployment with another's settings, stations and model, a link to its archive, and a catalogue of its own. It has none
/// of the keys.
/// </summary>
internal sealed class ResultFolder
{
    private readonly Deployment source;
    private readonly string destination;

    public ResultFolder(Deployment source, string destination)
    {
        (this.source, this.destination) = (source, destination);
        Folders.RefuseUnusable(destination);
        if (IsWithin(source.Folder, destination) && IsWithin(destination, source.Folder))
            throw new InputException(destination, "this is the deployment itself, which is left as it is; choose another folder");
        if (IsWithin(destination, source.ArchivePath) || IsWithin(destination, source.ResponsesPath))
            throw new InputException(destination, "this lies among the deployment's own files; choose another folder");
        if (Path.Exists(Path.Combine(destination, Deployment.ArchiveName)))
            throw new InputException(destination, "this folder has an archive of its own; choose another");
    }

    /// <summary>The files of the source that the result has copies of, or reads where they are.</summary>
    private IEnumerable<string> Inputs =>
    [
        source.SettingsPath, source.StationsPath, .. ResponseFiles,
        .. ZoneFiles.Append(ZoneSettingsFile.FileName).Select(name => Path.Combine(source.Folder, name)).Where(File.Exists),
    ];

    private IEnumerable<string> ResponseFiles => Directory.Exists(source.ResponsesPath)
        ? Directory.GetFiles(source.ResponsesPath, "*", SearchOption.AllDirectories)
        : [];

    private IEnumerable<string> ZoneFiles =>
        TomlSection.Read(source.SettingsPath).Blocks("zone").Select(zone => zone.Text("zone.file")).OfType<string>();

    /// <summary>Of all that the result takes from the source, but for the archive.</summary>
    public Fingerprint Fingerprint() => Inputs.Aggregate(new Fingerprint(), (inputs, path) => inputs.AddContent(path))
        .Add("the velocity model", writer => writer.Write(JsonSerializer.Serialize(source.Earth)));

    /// <summary>Catalogues the earthquakes that began within a span. The folder appears whole, at the end.</summary>
    /// <param name="pieces">Joined, and in order of time.</param>
    public CatalogueCount Write(
        IEnumerable<Piece> pieces, TimeWindow span, IWaveformSource waveforms, IEventListener listener, TextWriter warnings)
    {
        using var staged = new StagedFolder(destination, warnings);
        var result = Furnish(staged.WorkFolder);
        CatalogueCount count;
        using (var catalogue = Catalogue.Open(result.CataloguePath, isDurable: false))
        {
            var registrar = new Registrar(catalogue, waveforms, result.Settings.MultipletSimilarity);
            foreach (var piece in pieces.Where(piece => piece.Triggers.Count > 0))
                catalogue.InTransaction(() => Enter(piece, catalogue, registrar));
            count = result.Export(catalogue.EachEvent());
        }

        staged.Commit();
        return count;

        void Enter(Piece piece, Catalogue catalogue, Registrar registrar)
        {
            foreach (var trigger in piece.Triggers.Where(trigger => piece.Window.Contains(trigger.Time)))
                catalogue.AddTrigger(trigger);
            var wanted = piece.Findings.Where(finding => span.Contains(finding.Earthquake.Origin.Time));
            foreach (var minute in wanted.GroupBy(finding => finding.Minute))
            {
                var changes = registrar.Enter(
                    minute.Key, [.. minute.Select(finding => finding.Earthquake)],
                    [.. minute.Select(finding => EventSignature.FromBytes(finding.Signature))]);
                changes.ForEach(change => listener.Hear(change.Revision, result.Settings.Zonation.Named(change.Earthquake)));
            }
        }
    }

    private static bool IsWithin(string path, string folder) =>
        Path.GetRelativePath(folder, path) is var way && !Path.IsPathRooted(way)
        && way.Split(Path.DirectorySeparatorChar)[0] != "..";

    private Deployment Furnish(string folder)
    {
        foreach (string path in Inputs.Where(path => IsWithin(path, source.Folder)))
        {
            string copy = Path.Combine(folder, Path.GetRelativePath(source.Folder, path));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(path, copy, overwrite: true);
        }

        // A zone's file that lies outside the source is named from where the source is.
        string settings = Path.Combine(folder, Deployment.SettingsName);
        foreach (string name in ZoneFiles.Where(name => !IsWithin(Path.Combine(source.Folder, name), source.Folder)))
        {
            string whole = TomlText.Quote(Path.GetFullPath(Path.Combine(source.Folder, name)));
            File.WriteAllText(settings, TextFile.Read(settings).Replace(TomlText.Quote(name), whole).Replace($"'{name}'", whole));
        }

        ModelTable.Write(Path.Combine(folder, Deployment.ModelName), source.Model);
        EarthTables.WriteIn(folder, source.Earth);
        ArchiveLink.Write(folder, source.ArchivePath, seenFrom: destination);
        return Deployment.Open(folder);
    }
}
