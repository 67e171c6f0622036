using Edge.Formats.Csv;
using Edge.Formats.Stations;
using Edge.Formats.Tables;
using Edge.Seismology.Stations;

namespace Edge.Formats.Conversion;

/// <summary>SeisEdge's tables, as formats to convert from and to.</summary>
internal static class OwnTables
{
    private const Parts Names = Parts.EventIds | Parts.NetworkCodes;

    public static Format Picks { get; } =
        new("picks", "table of picks", Parts.Picks | Parts.PicksOfNoEvent, Parts.Polarities | Names)
        {
            Extensions = [".csv"],
            Recognises = input => Has(input, PickTable.Required),
            Read = input => new() { Bulletin = PickTable.Parse(input.Path, input.Text, input.Warn) },
            Write = (contents, output) => PickTable.Write(output.Path, contents.Bulletin),
        };

    public static Format Polarities { get; } = new("polarities", "table of first motions and their rays", Parts.Polarities, Names)
    {
        Extensions = [".csv"],
        Recognises = input => Has(input, PolarityTable.Required),
        Read = input => new() { Bulletin = PolarityTable.Parse(input.Path, input.Text) },
        Write = (contents, output) =>
        {
            foreach (var bare in contents.Bulletin.Events.SelectMany(e => e.FirstMotions).Where(m => !m.HasRay))
                output.Omissions.Add("first motions with no ray need one before they can be used", $"{bare.Station}");
            PolarityTable.Write(output.Path, contents.Bulletin);
        },
    };

    /// <summary>Published tables of mechanisms often give the origins too.</summary>
    public static Format Mechanisms { get; } = new("mechanisms", "table of focal mechanisms", Parts.Mechanisms, Names)
    {
        Extensions = [".csv"],
        Recognises = input => Has(input, MechanismTable.Required),
        Read = input => (Has(input, EventTable.Required) ? ReadEvents(input) : new Contents())
            .Join(new() { Bulletin = MechanismTable.Parse(input.Path, input.Text) }, input.Path),
        Write = (contents, output) => MechanismTable.Write(output.Path, contents.Bulletin),
    };

    public static Format Events { get; } = new("events", "table of events", Parts.Origins, Parts.Magnitudes | Names)
    {
        Extensions = [".csv"],
        Recognises = input => Has(input, EventTable.Required),
        Read = ReadEvents,
        Write = (contents, output) => EventTable.Write(output.Path, new([.. contents.Bulletin.Located(output.Omissions)])),
    };

    public static Format Stations { get; } =
        new("stations", "table of stations", Parts.Stations, Parts.Reversals | Parts.SensorAzimuths | Parts.FormerCodes | Names)
        {
            Extensions = [".csv"],
            Recognises = input => Has(input, [Row.Latitude, Row.Longitude]),
            Read = input => new() { Sites = StationFile.Read(input.Path).Sites },
            Write = (contents, output) => StationTable.Write(output.Path, new Inventory(contents.Sites)),
        };

    public static Format Model { get; } = new("model", "table of velocities", Parts.Velocities)
    {
        Extensions = [".csv"],
        Recognises = input => Has(input, ModelTable.Required),
        Read = input => new() { Model = ModelTable.Read(input.Path) },
        Write = (contents, output) => ModelTable.Write(output.Path, contents.Model!),
    };

    private static Contents ReadEvents(Input input) => new() { Bulletin = EventTable.Parse(input.Path, input.Text) };

    private static bool Has(Input input, Column[] columns) => Header.IsIn(input.Text, columns);
}
