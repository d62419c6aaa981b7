namespace TrainEmpire.Repair;

/// <summary>Bounds a search for edits. It counts characters read and not time, so that every machine reports the same errors.</summary>
internal sealed class Budget(int characters)
{
    private int _left = characters;

    /// <summary>Whether the budget covers that many more characters. Once it does not, it never does again.</summary>
    public bool TrySpend(int characters) => _left >= 0 && (_left -= characters) >= 0;
}
