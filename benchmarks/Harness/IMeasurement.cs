using System.CommandLine;

namespace Edge.Benchmarks.Harness;

/// <summary>
/// A job on simulated data that has no other program to compare with, only real time or the same job at another size. Each class
/// that implements this becomes a command.
/// </summary>
internal interface IMeasurement
{
    /// <summary>Its name, description and options.</summary>
    Command Command { get; }

    /// <summary>Prints what it measures. The current folder is an empty one, which is deleted afterwards.</summary>
    /// <param name="seisedge">The published program.</param>
    void Run(string seisedge, ParseResult parsed);
}
