namespace Edge.Seismology.Mechanisms;

internal enum MechanismMethod
{
    /// <summary>The posterior of all the readings.</summary>
    Bayes,

    /// <summary>The middle of the mechanisms that fit polarities and S/P ratios well enough in any trial.</summary>
    Hash,

    /// <summary>The least misfit of the polarities.</summary>
    Fpfit,
}

internal static class MechanismMethods
{
    /// <summary>As options and tables spell it.</summary>
    public static string Name(this MechanismMethod method) =>
        method switch { MechanismMethod.Hash => "hash", MechanismMethod.Fpfit => "fpfit", _ => "bayes" };
}
