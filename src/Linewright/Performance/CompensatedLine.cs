namespace Linewright.Performance;

/// <summary>A stretch of line, or a compensator, in the chain from the sending end.</summary>
internal sealed record ChainLink(double Start, double End, TwoPort TwoPort, Compensator? Device);

/// <summary>A line cut at its compensators: a cascade of two-ports.</summary>
internal sealed class CompensatedLine
{
    /// <summary>Devices at one position follow each other in their given order.</summary>
    public CompensatedLine(LineParameters parameters, LineModel model, IEnumerable<Compensator> devices)
    {
        List<ChainLink> links = [];
        double position = 0;
        void RunTo(double end)
        {
            if (end > position)
            {
                links.Add(new(position, end, parameters.Section(model, end - position), null));
                position = end;
            }
        }
        foreach (Compensator device in devices.OrderBy(device => device.Position))
        {
            RunTo(device.Position);
            links.Add(new(position, position, device.TwoPort, device));
        }
        RunTo(parameters.Length);
        Links = links;
        Overall = links.Aggregate(TwoPort.Identity, (chain, link) => chain.Then(link.TwoPort));
    }

    public IReadOnlyList<ChainLink> Links { get; }

    public TwoPort Overall { get; }
}
