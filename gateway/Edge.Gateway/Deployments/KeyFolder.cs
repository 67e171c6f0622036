using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Edge.Formats;
using Edge.Gateway.Ingest;
using Edge.Seismology.Stations;
using Edge.Station;
using Edge.Station.Security;

namespace Edge.Gateway.Deployments;

/// <summary>A file for each station, with its key and the addresses of the cards that have been made for it.</summary>
internal sealed class KeyFolder(string folder)
{
    /// <summary>Lower addresses are left to virtual stations.</summary>
    private const int LeastAddress = 1 << 16;

    private const string Extension = ".key";

    public IEnumerable<StationId> Stations => Directory.Exists(folder)
        ? Directory.EnumerateFiles(folder, $"*{Extension}").Order(StringComparer.Ordinal)
            .Select(path => StationId.Parse(Path.GetFileNameWithoutExtension(path)))
        : [];

    /// <summary>When a key or a card was last added or removed.</summary>
    public DateTime ChangedUtc => Directory.GetLastWriteTimeUtc(folder);

    public string PathTo(StationId station) => CodePair.IsValid(station.Network, station.Code)
        ? Path.Combine(folder, $"{station}{Extension}")
        : throw new InputException($"'{station}' cannot name a station: {CodePair.Rule}.");

    public byte[]? KeyOf(StationId station) => File.Exists(PathTo(station)) ? Read(station).Key : null;

    public IEnumerable<KnownStation> CardsOf(StationId station)
    {
        var (key, addresses) = Read(station);
        return addresses.Select(address => new KnownStation(station, new Credentials(address, key)));
    }

    /// <summary>False if the station has a key already, which is kept.</summary>
    public bool MakeKey(StationId station)
    {
        if (KeyOf(station) is not null)
            return false;
        Write(station, RandomNumberGenerator.GetBytes(Credentials.KeyBytes), []);
        return true;
    }

    /// <summary>A new card numbers its frames from the start, so it gets an address that no other has had.</summary>
    public Credentials AddCard(StationId station) => AddCards([station])[station];

    /// <inheritdoc cref="AddCard"/>
    public Dictionary<StationId, Credentials> AddCards(IEnumerable<StationId> stations)
    {
        var taken = Stations.SelectMany(CardsOf).Select(card => card.Address).ToHashSet();
        return stations.ToDictionary(station => station, station =>
        {
            MakeKey(station);
            int address;
            do
                address = RandomNumberGenerator.GetInt32(LeastAddress, int.MaxValue);
            while (!taken.Add(address));

            var (key, addresses) = Read(station);
            Write(station, key, [.. addresses, address]);
            return new Credentials(address, key);
        });
    }

    private (byte[] Key, List<int> Addresses) Read(StationId station)
    {
        string path = PathTo(station);
        byte[]? key = null;
        List<int> addresses = [];
        foreach (var (index, line) in File.ReadLines(path).Index())
        {
            switch (line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                case []:
                    break;
                case ["key", { Length: 2 * Credentials.KeyBytes } hex] when key is null && hex.All(char.IsAsciiHexDigit):
                    key = Convert.FromHexString(hex);
                    break;
                case ["card", var hex] when int.TryParse(hex, NumberStyles.HexNumber, null, out int address):
                    addresses.Add(address);
                    break;
                default:
                    throw new InputException(path, index + 1, "this is neither the one key nor a card's address");
            }
        }

        return (key ?? throw new InputException(path, "there is no key in it"), addresses);
    }

    private void Write(StationId station, byte[] key, List<int> addresses)
    {
        string path = PathTo(station), draft = $"{path}.tmp";
        string text = $"key {Convert.ToHexStringLower(key)}\n" + string.Concat(addresses.Select(card => $"card {card:x8}\n"));
        OwnerOnly.CreateFolder(folder);
        using (var file = OwnerOnly.Open(draft, FileMode.Create))
        {
            file.Write(Encoding.ASCII.GetBytes(text));
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, path, overwrite: true);
    }
}
