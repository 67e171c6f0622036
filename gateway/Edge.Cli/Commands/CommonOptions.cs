using System.CommandLine;
using Edge.Formats.Csv;

namespace Edge.Cli.Commands;

/// <summary>The options that mean the same in every command.</summary>
internal static class CommonOptions
{
    public static Option<string> Stations(bool required) => new("--stations")
    {
        Description = "The stations: a table, StationXML, FDSN station text or an older program's list.",
        HelpName = "FILE",
        Required = required,
    };

    public static Option<string[]> Responses() => new("--responses")
    {
        Description = "Instrument responses for the stations: StationXML or RESP, or a folder of them. May be repeated.",
        HelpName = "PATH",
    };

    public static Option<string> Model(bool required) => new("--model")
    {
        Description = "The velocity model: a table of depths and velocities, or an older program's file.",
        HelpName = "FILE",
        Required = required,
    };

    public static Option<string> Delays() => new("--delays")
    {
        Description = "Station delays: a table of station, p_delay_s, s_delay_s, or VELEST's station file.",
        HelpName = "FILE",
    };

    public static Option<string> Out(bool required) => new("--out")
    {
        Description = "The folder for the results.",
        HelpName = "DIR",
        Required = required,
    };

    /// <summary>Given to the root, so that every command has it.</summary>
    public static Option<string[]> Assume() => new(Assumptions.Option)
    {
        Description = $"How to read a table that leaves doubt; may be repeated. The words: {Assumptions.Words}.",
        HelpName = "[FILE=]WORD",
        Recursive = true,
    };

    public static Argument<string> Deployment() => new("DIR") { Description = "The deployment folder." };

    public static Argument<string> Station() => new("STATION") { Description = "The station, as STA or NET.STA." };

    public static Argument<string[]> Waveforms() => new("WAVEFORMS")
    {
        Description = "miniSEED or SAC files, folders of them, or an SDS archive.",
        Arity = ArgumentArity.OneOrMore,
    };
}
