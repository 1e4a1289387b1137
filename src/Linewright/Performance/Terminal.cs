namespace Linewright.Performance;

/// <summary>The voltage and the current at one place on a line. Current and power count towards the receiving end.</summary>
/// <param name="PhaseVoltage">The RMS phasor to neutral, in V.</param>
/// <param name="Current">The RMS phasor, in A.</param>
/// <param name="Phases">3, or 1 for a single-phase line.</param>
public readonly record struct Terminal(Complex PhaseVoltage, Complex Current, int Phases)
{
    /// <summary>Line to line, in V.</summary>
    public double Voltage => Math.Sqrt(Phases) * PhaseVoltage.Magnitude;

    /// <summary>P + jQ of all phases, in VA. Positive Q lags.</summary>
    public Complex Power => Phases * PhaseVoltage * Complex.Conjugate(Current);

    /// <summary>|P|/|S|; null when no power flows.</summary>
    public double? PowerFactor => Power == 0 ? null : Math.Abs(Power.Real) / Power.Magnitude;

    /// <summary>The same place with every phasor turned by <paramref name="angle"/>.</summary>
    internal Terminal Turned(double angle)
    {
        Complex turn = Complex.FromPolarCoordinates(1, angle);
        return new(PhaseVoltage * turn, Current * turn, Phases);
    }
}
