using System.CommandLine;
using Edge.Gateway.Deployments;
using Edge.Seismology.Events;

namespace Edge.Cli.Commands.Events.Velocities;

internal static class JhdCommand
{
    public static Command Create()
    {
        var command = new Command("jhd", "Locate events jointly with station delays, in a model that is held fixed.\n"
            + "In a deployment they become the events' relocated origins.\nExample: seisedge jhd campaign --out joint");
        var input = new InversionInput(command);
        command.SetAction((parsed, stop) =>
        {
            var console = parsed.InvocationConfiguration;
            var job = input.Read(parsed);
            var result = (job with { Settings = job.Settings with { SolvesVelocities = false } }).Deliver(console.Error, stop);
            InversionSummary.Write(console.Output, result);
            console.Error.WriteLine($"Written to {job.Folder}.");
            if (job.Survey.Deployment is { } deployment)
            {
                int stored = RelocatedCatalogue.Store(deployment, job.Survey.Catalogued.Zip(result.Origins, Joined));
                console.Error.WriteLine($"The catalogue has {stored} joint hypocentres in the place of any earlier relocation.");
            }

            return Task.CompletedTask;
        });
        return command;
    }

    private static Earthquake Joined(Earthquake earthquake, Origin? joint) => earthquake with
    {
        Relocated = joint is null ? null : new(joint.Time, joint.Epicentre, joint.DepthKm, OriginMethod.JointHypocentres)
        {
            Uncertainty = joint.Uncertainty,
            DepthControl = joint.DepthControl,
            RmsS = joint.RmsS,
        },
    };
}
