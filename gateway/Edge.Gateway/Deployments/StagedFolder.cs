using Edge.Formats;

namespace Edge.Gateway.Deployments;

/// <summary>
/// A command's output folder. The work is done in <see cref="WorkFolder"/> and appears only on <see cref="Commit"/>, so that
/// a failure leaves nothing half written. Earlier output is replaced; nothing else is ever deleted.
/// </summary>
internal sealed class StagedFolder : IDisposable
{
    private readonly string destination;
    private readonly TextWriter warnings;
    private readonly Draft stage;

    public StagedFolder(string destination, TextWriter warnings)
    {
        (this.destination, this.warnings) = (destination, warnings);
        Folders.RefuseUnusable(destination);
        RefuseDeployment(new OutputManifest(destination));

        // As near to the destination as can be, since a move is atomic only within one file system.
        string nearest = Folders.NearestExisting(destination);
        Stage.Sweep(nearest, warnings);
        stage = Stage.Open(nearest);
        WorkFolder = Path.Combine(stage.Path, Stage.NewName);
    }

    public string WorkFolder { get; }

    /// <summary>Moves the work into place. Every file in it must have been closed.</summary>
    public void Commit()
    {
        var earlier = new OutputManifest(destination);
        RefuseDeployment(earlier);

        // An input that lies in the destination stays as its owner wrote it.
        string[] entries =
            [.. Directory.GetFileSystemEntries(WorkFolder).Where(entry => !Deployment.AreSameTable(entry, Target(entry)))];
        var manifest = new OutputManifest(destination);
        foreach (string entry in entries)
            manifest.Add(entry);

        string replaced = Path.Combine(stage.Path, Stage.ReplacedName);
        List<(string From, string To)> moves = [], kept = [];
        foreach (string entry in entries)
        {
            string name = Path.GetFileName(entry), target = Target(entry);
            if (Path.Exists(target) && earlier.IsUntouched(name))
                moves.Add((target, Path.Combine(replaced, name)));
            else if (Path.Exists(target))
                kept.Add((target, SpareName(target)));
            moves.Add((entry, target));
        }

        Draft.Publish(() =>
        {
            Directory.CreateDirectory(destination);
            Directory.CreateDirectory(replaced);
            manifest.Save();
            MoveAllOrNone([.. kept, .. moves], earlier);
        });
        foreach (var (path, spare) in kept)
            warnings.WriteLine($"warning: {path} was not an earlier run's output, so it is kept as {spare}");
    }

    public void Dispose() => stage.Dispose();

    private static string SpareName(string path) => Enumerable.Range(1, int.MaxValue)
        .Select(number => Path.ChangeExtension(path, $"kept-{number}{Path.GetExtension(path)}"))
        .First(candidate => !Path.Exists(candidate));

    /// <summary>A move can fail: Windows refuses that of a table which is open in a spreadsheet.</summary>
    private static void MoveAllOrNone((string From, string To)[] moves, OutputManifest earlier)
    {
        int done = 0;
        try
        {
            for (; done < moves.Length; done++)
                Directory.Move(moves[done].From, moves[done].To);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            for (int undone = done - 1; undone >= 0; undone--)
                Directory.Move(moves[undone].To, moves[undone].From);
            earlier.Save();
            throw new IOException($"{moves[done].From} cannot be moved, so nothing is replaced: {failure.Message}", failure);
        }
    }

    private string Target(string entry) => Path.Combine(destination, Path.GetFileName(entry));

    private void RefuseDeployment(OutputManifest manifest)
    {
        string[] signs = [Deployment.SettingsName, Deployment.CatalogueName];
        if (signs.Any(name => Path.Exists(Target(name)) && !manifest.Lists(name)))
            throw new InputException(destination, "this is a live deployment, and is never replaced; choose another folder");
    }
}
