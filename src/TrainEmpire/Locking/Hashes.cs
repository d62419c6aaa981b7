using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace TrainEmpire.Locking;

/// <summary>
/// The two hashes of an entry. The texts that are hashed belong to version 1 of the file's format, so they must never change.
/// No name holds a space or a line end, which makes those safe as separators.
/// </summary>
internal static class Hashes
{
    private const int KeptBytes = 16;

    // The generator and the analyzer ask for the same scenarios, and an editor asks again after each keystroke.
    private static readonly ConditionalWeakTable<Scenario, string> Fingerprints = new();

    /// <summary>
    /// Identifies a scenario's stations, routes and fuel. Stations and connections are sorted, because a plan does not depend on
    /// their order. It does depend on the order of the routes, which gives the trains their numbers.
    /// </summary>
    public static string FingerprintOf(Scenario scenario) => Fingerprints.GetValue(scenario, Fingerprint);

    /// <summary>Ties a result to its scenario and to the solver's revision. It has no secret, so it shows accidents and not forgery.</summary>
    public static string DigestOf(string fingerprint, Solution solution, long? searchLimit)
    {
        var text = new StringBuilder(Invariant(
            $"revision {Solver.Revision}\nfingerprint {fingerprint}\nscore {solution.Score}\nbound {solution.Bound}\nlimit {searchLimit ?? 0}\n"));
        foreach (var (train, from, to, wagon) in solution.Plan)
        {
            text.Append(Invariant($"move {train} {from} {to}{(wagon is null ? "" : " ")}{wagon}\n"));
        }

        return HashOf(text);
    }

    private static string Fingerprint(Scenario scenario)
    {
        var text = new StringBuilder(Invariant($"fuel {scenario.Fuel}\n"));
        foreach (var (name, x, y, destination, value) in scenario.Stations.OrderBy(station => station.Name, StringComparer.Ordinal))
        {
            text.Append(Invariant($"station {name} {x} {y} {destination} {value}\n"));
        }

        foreach (var route in scenario.Routes)
        {
            text.Append("route ").Append(route.Start).Append('\n');
            foreach (string line in new SortedSet<string>(route.Connections.Select(LineOf), StringComparer.Ordinal))
            {
                text.Append(line);
            }
        }

        return HashOf(text);
    }

    private static string LineOf(Connection connection) => string.CompareOrdinal(connection.From, connection.To) < 0
        ? $"connection {connection.From} {connection.To}\n"
        : $"connection {connection.To} {connection.From}\n";

    /// <summary>The first half of the text's SHA-256, in hexadecimal.</summary>
    private static string HashOf(StringBuilder text)
    {
        const string Digits = "0123456789abcdef";
        using var sha256 = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        sha256.AppendData(Encoding.UTF8.GetBytes(text.ToString()));
        var hex = new StringBuilder(2 * KeptBytes);
        foreach (byte part in sha256.GetHashAndReset().AsSpan(0, KeptBytes))
        {
            hex.Append(Digits[part >> 4]).Append(Digits[part & 15]);
        }

        return hex.ToString();
    }
}
