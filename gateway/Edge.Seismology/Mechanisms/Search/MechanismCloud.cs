namespace Edge.Seismology.Mechanisms.Search;

/// <summary>How far the double couples that the readings allow lie from a solution.</summary>
/// <param name="RotationDeg">The RMS Kagan angle.</param>
/// <param name="Region90Deg">The Kagan angle within which nine tenths of them lie.</param>
/// <param name="PlaneDeg">The RMS angle between the normals.</param>
internal sealed record MechanismSpread(double RotationDeg, double Region90Deg, double PlaneDeg, double AuxiliaryPlaneDeg);

/// <summary>The double couples that some readings allow, each with its probability.</summary>
internal sealed class MechanismCloud
{
    /// <summary>Enough to fix a centre within a degree.</summary>
    private const int MostMembers = 1500;

    private const int MostSolutions = 4, MostSteps = 30;
    private const double SettledDeg = 0.1;

    private readonly Member[] members;

    private MechanismCloud(Member[] members) => this.members = members;

    /// <summary>In the grid's order, so that every nth is a fair sample.</summary>
    public IReadOnlyList<Member> Members => members;

    private Member[] ByDensity => field ??= [.. members.OrderByDescending(member => member.Density)];

    /// <summary>
    /// Heavy nodes are kept as they are. Of the light ones, one at even steps of their sum stands for the rest.
    /// </summary>
    /// <param name="weights">By node of the grid, in any scale.</param>
    public static MechanismCloud Of(ReadOnlySpan<float> weights)
    {
        double total = 0;
        foreach (float weight in weights)
            total += weight;

        var members = new Member[MostMembers + 1];
        double step = total / MostMembers, passed = step / 2;
        int count = 0;
        for (int node = 0; node < weights.Length; node++)
        {
            float weight = weights[node];
            if (weight < step)
            {
                if ((passed += weight) < step)
                    continue;
                passed -= step;
            }

            members[count++] = new Member(node, (float)(Math.Max(weight, step) / total), (float)(weight / total));
        }

        return new MechanismCloud(members[..count]);
    }

    /// <summary>
    /// The centres of the cloud's clusters, the likeliest first, each with the probability that lies close to it and to no
    /// earlier one. After Hardebeck and Shearer (2002).
    /// </summary>
    public List<Cluster> Clusters(double closeDeg, double leastProbability)
    {
        List<Cluster> clusters = [];
        for (var rest = members; rest.Length > 0 && clusters.Count < MostSolutions;)
        {
            var centre = Centre(rest, closeDeg);
            var far = Array.FindAll(rest, member => member.Source.KaganAngleDegTo(centre) > closeDeg);
            double probability = Total(rest) - Total(far);
            if (clusters.Count > 0 && (probability < leastProbability || far.Length == rest.Length))
                break;
            int rank = clusters.FindLastIndex(other => other.Probability >= probability) + 1;
            clusters.Insert(rank, new Cluster(centre, probability));
            rest = Total(far) < leastProbability ? [] : far;
        }

        return clusters;
    }

    /// <summary>How far the truth may lie from a solution.</summary>
    public MechanismSpread SpreadAbout(DoubleCouple solution)
    {
        Span<double> byDegree = stackalloc double[122];
        double rotation = 0, plane = 0, auxiliary = 0;
        foreach (var member in members)
        {
            var source = member.Source.AlignedWith(solution);
            double angleDeg = source.KaganAngleDegTo(solution);
            byDegree[(int)angleDeg] += member.Probability;
            rotation += member.Probability * angleDeg * angleDeg;
            plane += member.Probability * SquaredAngle(source.Normal, solution.Normal);
            auxiliary += member.Probability * SquaredAngle(source.Slip, solution.Slip);
        }

        int degree = 0;
        double missing = 0.9 * Total(members);
        for (; missing > byDegree[degree]; degree++)
            missing -= byDegree[degree];
        return new MechanismSpread(
            Blurred(Math.Sqrt(rotation)), Blurred(degree + missing / byDegree[degree]),
            Blurred(Math.Sqrt(plane)), Blurred(Math.Sqrt(auxiliary)));

        static double Blurred(double angleDeg) => double.Hypot(angleDeg, DoubleCoupleGrid.ResolutionDeg);

        static double SquaredAngle(Direction a, Direction b) =>
            Math.Pow(double.RadiansToDegrees(Math.Acos(Math.Clamp(a.Dot(b), -1, 1))), 2);
    }

    /// <summary>The least density in the smallest region that holds some share of the probability.</summary>
    public double DensityBounding(double share)
    {
        var byDensity = ByDensity;
        int last = 0;
        for (double held = byDensity[0].Probability; held < share && last + 1 < byDensity.Length;)
            held += byDensity[++last].Probability;
        return byDensity[last].Density;
    }

    /// <summary>Draws at even steps of probability, so a likely member may come several times.</summary>
    public Member[] Sample(int count)
    {
        var drawn = new Member[count];
        double step = Total(members) / count, passed = members[0].Probability;
        for (int i = 0, member = 0; i < count; i++)
        {
            while (passed < (i + 0.5) * step && member + 1 < members.Length)
                passed += members[++member].Probability;
            drawn[i] = members[member];
        }

        return drawn;
    }

    /// <summary>
    /// Polarities leave a plateau of equally good fits, whose middle is on average nearer the truth than its highest point.
    /// So this is a mean, over a neighbourhood that closes in until it leaves other clusters out.
    /// </summary>
    private static DoubleCouple Centre(Member[] members, double closeDeg)
    {
        var densest = members[0];
        foreach (var member in members)
            densest = member.Density > densest.Density ? member : densest;

        var centre = densest.Source;
        double reachDeg = 120;
        for (int step = 0; step < MostSteps; step++)
        {
            var mean = MeanNear(centre, reachDeg, members);
            bool isSettled = mean.KaganAngleDegTo(centre) < SettledDeg;
            centre = mean;
            if (isSettled && reachDeg == closeDeg)
                break;
            reachDeg = Math.Max(closeDeg, reachDeg * (isSettled ? 0.75 : 0.9));
        }

        return centre;
    }

    private static DoubleCouple MeanNear(DoubleCouple centre, double reachDeg, Member[] members)
    {
        double leastTrace = 1 + 2 * double.CosPi(reachDeg / 180);
        Direction normal = default, slip = default, b = centre.B;
        foreach (var member in members)
        {
            var source = member.Source.AlignedWith(centre);
            if (source.Normal.Dot(centre.Normal) + source.Slip.Dot(centre.Slip) + source.B.Dot(b) >= leastTrace)
                (normal, slip) = (normal + source.Normal * member.Probability, slip + source.Slip * member.Probability);
        }

        return normal.Length == 0
            ? centre
            : DoubleCouple.FromAxes(p: (normal.Unit - slip.Unit).Unit, t: (normal.Unit + slip.Unit).Unit);
    }

    private static double Total(Member[] members)
    {
        double total = 0;
        foreach (var member in members)
            total += member.Probability;
        return total;
    }

    /// <param name="Probability">That the truth lies close to it.</param>
    internal sealed record Cluster(DoubleCouple Centre, double Probability);

    /// <summary>A class, since lists and sorts of our own structs are not compiled ahead, and slow a short run down.</summary>
    /// <param name="Probability">Of all the nodes that it stands for.</param>
    /// <param name="Density">The probability of its own node.</param>
    internal sealed record Member(int Node, float Probability, float Density)
    {
        public ref readonly DoubleCouple Source => ref DoubleCoupleGrid.Shared[Node];
    }
}
