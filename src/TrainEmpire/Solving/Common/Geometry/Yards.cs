using TrainEmpire.Model;

namespace TrainEmpire.Solving.Common.Geometry;

/// <summary>
/// A train's yard is the stations with equal coordinates between which it runs for no fuel. While it stands there it can shunt
/// wagons about at no cost, in countless orders. The search tries none of them: it notes all the stations at which
/// a wagon could be by now, and works out afterwards how it got to the one that was needed.
/// </summary>
internal sealed class Yards
{
    private readonly int _size;
    private readonly BitSet[] _yards;
    private readonly BitSet[] _reach;
    private readonly BitSet[] _noBetter;
    private readonly BitSet[] _representatives;

    public Yards(Track[] tracks, int size)
    {
        _size = size;
        _yards = new BitSet[tracks.Length * size];
        _reach = new BitSet[tracks.Length * size];
        _noBetter = new BitSet[size];
        _representatives = new BitSet[tracks.Length];
        for (int train = 0; train < tracks.Length; train++)
        {
            foreach (int station in tracks[train].Stations)
            {
                var yard = _yards[(train * size) + station] = tracks[train].InReach(station, 0);
                _representatives[train] = _representatives[train].With(yard.First);
                Exist |= yard.Count > 1;
            }
        }

        for (int station = 0; station < size; station++)
        {
            _noBetter[station] = _noBetter[station].With(station);
            foreach (int better in SharedYardOf(station))
            {
                _noBetter[better] = _noBetter[better].With(station);
            }
        }

        for (int i = 0; i < _yards.Length; i++)
        {
            foreach (int station in _yards[i])
            {
                _reach[i] = _reach[i].With(_noBetter[station]);
            }
        }
    }

    /// <summary>Whether any yard has more than one station.</summary>
    public bool Exist { get; }

    /// <summary>The train's yard around a station; empty if it does not serve the station.</summary>
    public BitSet Of(int train, int station) => _yards[(train * _size) + station];

    /// <summary>One station for each of a train's yards. To the train, the others are the same.</summary>
    public BitSet Representatives(int train) => _representatives[train];

    /// <summary>
    /// A station, and those that are no better a place for a wagon: every train that serves one of them gets from it
    /// to this station for nothing. Counting them in opens no new move, and makes equal states look equal.
    /// </summary>
    public BitSet AsGoodAs(int station) => _noBetter[station];

    /// <summary>Where a wagon counts as being, once a train has had it in the yard around a station.</summary>
    public BitSet Reach(int train, int station) => _reach[(train * _size) + station];

    /// <summary>The stations that are in this one's yard for every train that serves it.</summary>
    private BitSet SharedYardOf(int station)
    {
        BitSet shared = default;
        for (int train = 0; train < _representatives.Length; train++)
        {
            var yard = Of(train, station);
            shared = yard.IsEmpty ? shared : shared.IsEmpty ? yard : shared.Intersect(yard);
        }

        return shared;
    }
}
