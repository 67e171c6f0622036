namespace Edge.Formats;

/// <summary>Something that the user gave cannot be used. The message is complete and is all that the user sees.</summary>
public sealed class InputException : Exception
{
    internal InputException(string cause)
        : base(cause)
    {
    }

    internal InputException(string file, string cause)
        : base($"{file}: {cause}")
    {
    }

    internal InputException(string file, int line, string cause)
        : base($"{file}, line {line}: {cause}")
    {
    }
}
