using Edge.Formats.Bulletins;
using Edge.Formats.Conversion;
using Edge.Formats.Csv;
using Edge.Formats.Hash;
using Edge.Formats.Tables;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Formats.Mechanisms;

/// <summary>What some files hold for finding mechanisms. Each is known by its content, so they may come in any order.</summary>
/// <param name="Models">The best first.</param>
/// <param name="Control">Where one of the files is HASH's control file.</param>
internal sealed record MechanismFiles(
    Bulletin Bulletin, IReadOnlyList<Site> Sites, IReadOnlyList<VelocityModel> Models, HashControl? Control)
{
    private static readonly Column Multiplet = new("multiplet", "");

    public static MechanismFiles Read(IEnumerable<string> paths, Action<string> warn)
    {
        List<Input> inputs = [.. paths.Select(path => new Input(path, warn))];

        // The usual case needs none of the other formats, whose patterns are slow to set up.
        if (inputs is [var only] && IsPolarityTable(only) && !Header.IsIn(only.Text, PickTable.Required))
            return new MechanismFiles(PolarityTable.Parse(only.Path, only.Text), [], [], null);

        var answers = Take(inputs, input => !SimulpsAngles.Recognises(input) && HashControl.Recognises(input));
        var control = answers is null ? null : HashControl.Read(answers);
        inputs.AddRange((control?.Paths ?? []).Select(path => new Input(path, warn)));
        var angles = Take(inputs, SimulpsAngles.Recognises);
        var amplitudes = Take(inputs, HashAmplitudes.Recognises);
        var corrections = Take(inputs, HashAmplitudes.RecognisesCorrections);
        var families = Take(inputs, IsMultipletTable);

        var contents = new Contents();
        List<VelocityModel> models = [];
        foreach (var input in inputs)
        {
            var own = ReadAny(input);
            if (own.Model is { } model)
                models.Add(model);
            contents = contents.Join(own with { Model = null }, input.Path);
        }

        contents = HashReversals.Apply(contents);
        var bulletin = angles is null ? contents.Bulletin : SimulpsAngles.Aim(angles, contents.Bulletin);
        var ratios = amplitudes is null
            ? null
            : HashAmplitudes.Read(amplitudes, corrections, control?.LeastSignalToNoise ?? HashControl.UsualSignalToNoise);
        var multiplets = families is null ? [] : Multiplets(families);
        var events = bulletin.Events.Select(listed => listed with
        {
            Polarities = ratios?.Contains(listed.Id) == true ? [.. listed.FirstMotions, .. ratios[listed.Id]] : listed.Polarities,
            Multiplet = multiplets.GetValueOrDefault(listed.Id) ?? listed.Multiplet,
        });
        return new MechanismFiles(bulletin with { Events = [.. events] }, contents.Sites, models, control);
    }

    /// <summary>A model in any of the formats.</summary>
    public static VelocityModel ReadModel(string path, Action<string> warn) =>
        KnownFormats.Detect(new Input(path, warn)) is { Subject: Parts.Velocities } format
            ? format.Read!(new Input(path, warn)).Model!
            : ModelTable.Read(path);

    /// <summary>Stations in any of the formats.</summary>
    public static IReadOnlyList<Site> ReadSites(string path, Action<string> warn) =>
        KnownFormats.Detect(new Input(path, warn)) is { } format && format.Subject.HasFlag(Parts.Stations)
            ? Converter.Read([path], format, warn).Sites
            : Stations.StationFile.Read(path).Sites;

    /// <summary>A file of no known kind is taken for a table of polarities, whose reader says what it lacks.</summary>
    private static Contents ReadAny(Input input)
    {
        var format = KnownFormats.Detect(input) ?? OwnTables.Polarities;

        // A table with rays and times is read for both, since only the reader of polarities knows all their columns.
        var contents = format.Read!(input);
        if (format == OwnTables.Picks && contents.Bulletin.AllPicks.Any(HasRay) && IsPolarityTable(input))
            contents = contents.Join(new Contents { Bulletin = PolarityTable.Parse(input.Path, input.Text) }, input.Path);

        // What a list of stations or a model leaves out has no bearing on mechanisms.
        if (contents.Bulletin.Events.Count > 0)
            input.Omissions.Report(input.Path, input.Warn);
        return contents;
    }

    private static bool IsMultipletTable(Input input) =>
        Header.IsIn(input.Text, [SharedColumns.EventId, Multiplet]) && KnownFormats.Detect(input) is null;

    private static Dictionary<string, int?> Multiplets(Input input) =>
        Table.Parse(input.Path, input.Text, SharedColumns.EventId, Multiplet).Rows
            .GroupBy(row => row.IdIn(SharedColumns.EventId))
            .ToDictionary(rows => rows.Key, rows => rows.First().OptionalCount(Multiplet));

    private static bool IsPolarityTable(Input input) => Header.IsIn(input.Text, PolarityTable.Required);

    private static bool HasRay(ListedPick pick) => pick.TakeoffDeg is not null;

    private static Input? Take(List<Input> inputs, Predicate<Input> isWanted)
    {
        var found = inputs.FindAll(isWanted);
        inputs.RemoveAll(found.Contains);
        return found is [var first, var second, ..]
            ? throw new InputException(second.Path, $"{first.Path} is of the same kind; give one")
            : found.FirstOrDefault();
    }
}
