using Edge.Formats;
using Edge.Formats.Tables;
using Edge.Seismology.TravelTimes;

namespace Edge.Gateway.Deployments;

/// <summary>
/// A deployment's former models, each in a numbered folder, and the one that is being adopted. That one appears by a single
/// rename, with its delays, and from then on it is the deployment's model. It stays until the catalogue is relocated in it, so
/// whoever next holds the deployment finishes what a crash interrupted.
/// </summary>
internal sealed class ModelShelf(string deploymentFolder)
{
    private const string FolderName = "models";

    private static readonly string[] FileNames = [Deployment.ModelName, EarthTables.DelaysName];

    public bool IsChanging => Directory.Exists(Next);

    private string Root => Path.Combine(deploymentFolder, FolderName);

    private string Next => Path.Combine(Root, "next");

    /// <summary>The model that is being adopted, if one is, or else the folder's own.</summary>
    public EarthModel Read()
    {
        var earth = EarthTables.ReadIn(deploymentFolder, ModelTable.Read(Path.Combine(deploymentFolder, Deployment.ModelName)));
        try
        {
            return IsChanging ? WithNext(earth) : earth;
        }
        catch (InputException) when (!IsChanging)
        {
            // A gateway finished with it meanwhile.
            return Read();
        }
    }

    /// <summary>Keeps the present model and delays as they were written, and makes others the deployment's.</summary>
    /// <returns>The folder of the former ones.</returns>
    public string Offer(EarthModel earth)
    {
        using var draft = NewDraft();
        string former = Directory.CreateDirectory(Path.Combine(draft.Path, "former")).FullName;
        string next = Directory.CreateDirectory(Path.Combine(draft.Path, "next")).FullName;
        Copy(deploymentFolder, former);
        ModelTable.Write(Path.Combine(next, Deployment.ModelName), earth.Velocities);
        EarthTables.WriteDelays(Path.Combine(next, EarthTables.DelaysName), earth.Delays);
        if (IsChanging)
            throw new InputException(deploymentFolder, "another model is being adopted; try again when that is done");

        string kept = Enumerable.Range(1, int.MaxValue).Select(number => Path.Combine(Root, $"{number}"))
            .First(path => !Path.Exists(path));
        Draft.Publish(() =>
        {
            Directory.Move(former, kept);
            Directory.Move(next, Next);
        });
        return kept;
    }

    /// <summary>Writes the new model over the deployment's own files. Only for whoever holds its lock.</summary>
    public EarthModel Install(EarthModel present)
    {
        var earth = WithNext(present);
        Copy(Next, deploymentFolder);
        return earth;
    }

    /// <summary>To be called once the catalogue is relocated.</summary>
    public void Finish()
    {
        using var spent = NewDraft();
        Directory.Move(Next, spent.Path);
    }

    private Draft NewDraft() => new(Path.Combine(Root, $".{Path.GetRandomFileName()}.tmp"));

    private static void Copy(string from, string to)
    {
        foreach (string name in FileNames.Where(name => File.Exists(Path.Combine(from, name))))
            AtomicFile.Write(Path.Combine(to, name), stream => stream.Write(File.ReadAllBytes(Path.Combine(from, name))));
    }

    private EarthModel WithNext(EarthModel earth)
    {
        var velocities = ModelTable.Read(Path.Combine(Next, Deployment.ModelName));
        return earth with
        {
            Velocities = velocities,
            Delays = EarthTables.ReadDelays(Path.Combine(Next, EarthTables.DelaysName), velocities),
        };
    }
}
