namespace Edge.Seismology.Studies;

/// <summary>An analysis cannot be made with these data. The message is the whole reason, for the user.</summary>
public sealed class TooFewDataException : Exception
{
    internal TooFewDataException(string reason)
        : base(reason)
    {
    }

    /// <param name="analysis">Such as "a plane".</param>
    /// <param name="things">Such as "hypocentres".</param>
    internal static void ThrowIfUnder(int least, int count, string analysis, string things)
    {
        if (count < least)
        {
            string have = count switch { 0 => "are none", 1 => "is 1", _ => $"are {count}" };
            throw new TooFewDataException($"{analysis} needs {least} {things} or more, and there {have}");
        }
    }

    /// <summary>For a part of a study that the rest can do without.</summary>
    internal static (T? Result, string? Refusal) Attempt<T>(Func<T> analyse) where T : class
    {
        try
        {
            return (analyse(), null);
        }
        catch (TooFewDataException refusal)
        {
            return (null, refusal.Message);
        }
    }
}
