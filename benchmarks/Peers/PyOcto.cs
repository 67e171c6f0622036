using System.Globalization;

namespace Edge.Benchmarks.Peers;

internal sealed class PyOcto : IComparison
{
    /// <summary>The settings of PyOcto's own example for these picks, on one thread.</summary>
    private const string Script = """
        import sys
        sys.path.insert(0, sys.argv[1])
        import pandas, pyocto, pyproj

        associator = pyocto.OctoAssociator(
            xlim=(-50, 50), ylim=(-50, 50), zlim=(0, 25),
            crs=pyproj.CRS("+proj=tmerc +lat_0=42.75 +lon_0=13.25 +units=km"),
            velocity_model=pyocto.VelocityModel0D(p_velocity=6.2, s_velocity=3.3, tolerance=1),
            time_before=60, n_picks=12, n_p_picks=3, n_s_picks=2, n_p_and_s_picks=3, n_threads=1)
        stations = pandas.read_csv(sys.argv[3]).rename(
            columns={"station": "id", "lat": "latitude", "lon": "longitude", "elev_m": "elevation"})
        picks = pandas.read_csv(sys.argv[2], parse_dates=["time"])
        picks["time"] = (picks["time"] - picks["time"].min()).dt.total_seconds()
        events, _ = associator.associate(picks[["station", "phase", "time"]], associator.transform_stations(stations))
        events.to_csv("events.csv")
        """;

    public string Name => "pyocto";

    public string Description =>
        "Associates a day of picks. PEER is the folder that holds the pyocto package, for the python3 on PATH.";

    public (Cost Ours, Cost Theirs) Run(Bench bench)
    {
        string picks = bench.Data("association-italy/input/picks_phasenet.csv");
        string stations = bench.Data("association-italy/input/stations.csv");
        var nodes = from line in File.ReadLines(bench.Data("association-italy/input/itvel.nd"))
                    let words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    where words.Length > 2 && double.Parse(words[0], CultureInfo.InvariantCulture) < 200
                    select string.Join(',', words[..3]);
        File.WriteAllLines("model.csv", nodes.Prepend("depth_km,vp,vs"));

        double oursS = bench.Seisedge("associate", picks, "--stations", stations, "--model", "model.csv", "--out", "ours");
        double theirsS = Bench.Run("python3", ["-", bench.Peer, picks, stations], Script).CpuS;
        return (new(oursS, $"{Bench.Rows("ours/events.csv")} events"), new(theirsS, $"{Bench.Rows("events.csv")} events"));
    }
}
