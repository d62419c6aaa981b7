using TrainEmpire.Model;
using TrainEmpire.Solving.Common;
using TrainEmpire.Solving.Common.Determinism;
using TrainEmpire.Solving.Common.Geometry;
using TrainEmpire.Solving.Search.States;

namespace TrainEmpire.Tests.Solving;

/// <summary>Safeguards that random scenarios next to never need.</summary>
public class TranspositionTableTests
{
    private readonly StepCounter _steps = new();

    [Fact]
    public void An_entry_covers_its_whole_key_with_no_more_fuel_until_it_is_revoked()
    {
        // With one slot, all keys collide.
        var table = new TranspositionTable(keyWords: 2, trains: 2, mostBytes: 1, _steps);
        table.Add([1, 2], [5, 5], stage: 7);

        Assert.True(table.Contains([1, 2], [5, 4]));
        Assert.False(table.Contains([1, 2], [0, 6]));
        Assert.False(table.Contains([1, 3], [5, 5]));

        table.Revoke(7);

        Assert.False(table.Contains([1, 2], [5, 4]));
    }

    [Fact]
    public void A_revoked_entry_does_not_come_back_when_the_list_of_revoked_stages_overflows()
    {
        var table = new TranspositionTable(keyWords: 1, trains: 1, mostBytes: 1 << 10, _steps);
        long first = table.NewStage();
        table.Add([1], [5], first);
        table.Revoke(first);

        for (int stages = 0; stages < 100_000; stages++)
        {
            table.Revoke(table.NewStage());
        }

        Assert.False(table.Contains([1], [5]));
    }

    [Fact]
    public void States_that_differ_only_in_whose_turn_it_is_have_different_keys()
    {
        var network = Network.Of(Corpus.ScenariosIn(Example.Text)[0].Start, _steps);
        Haul first = new(0, 0, 0, 1), second = new(1, 3, 3, 1);

        Assert.NotEqual(KeyAfter(first, second), KeyAfter(second, first));

        long[] KeyAfter(Haul one, Haul other)
        {
            State start = new(network), between = new(network), end = new(network);
            start.Start(BitSet.Of([0, 3]));
            between.Follow(start, one);
            end.Follow(between, other);
            var packer = new StatePacker(network);
            long[] key = new long[packer.Words];
            packer.Pack(end, key);
            return key;
        }
    }
}
