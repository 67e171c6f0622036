using Edge.Formats.Waveforms;
using Edge.Gateway.Deployments;
using Edge.Gateway.Storage.Archive;
using Edge.Seismology.Signals;

namespace Edge.Cli.Commands.Events.Polarisation;

internal static class ArchivedWaveforms
{
    /// <summary>Opens only the day files that are asked for. An archive with none is read as any folder is.</summary>
    public static IWaveformSource Of(Deployment deployment, Action<string> warn) =>
        new ArchiveReader(deployment.ArchivePath, warn) is var reader && reader.Days.Any()
            ? reader
            : WaveformLibrary.Open([deployment.ArchivePath], warn);
}
