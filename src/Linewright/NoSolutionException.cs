namespace Linewright;

/// <summary>The input is valid, but the physics has no answer for it. The message says why.</summary>
/// <param name="message">The cause, with the figures that show it.</param>
public sealed class NoSolutionException(string message) : Exception(message);
