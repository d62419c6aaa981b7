using System.Text.RegularExpressions;
using TrainEmpire.Analysis;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.Tests.Support;

/// <summary>.trains text in which <c>{|TRAIN010:Q|}</c> marks what a problem underlines.</summary>
internal static class Markup
{
    public static string Strip(string marked) => Regex.Replace(marked, @"\{\|TRAIN\d+:|\|\}", "");

    /// <summary>Asserts that the marked problems are the only ones that are as severe, and returns them.</summary>
    public static Problem[] AssertProblems(string marked, Severity least = Severity.Error)
    {
        string text = Strip(marked);
        Problem[] problems = [.. TrainsReader.Read("Test", text).Problems.Where(problem => problem.Rule.Severity >= least)];
        string actual = problems.Reverse().Aggregate(text, (sofar, problem) =>
            sofar.Insert(problem.Span.End, "|}").Insert(problem.Span.Start, $"{{|{problem.Rule.Id}:"));

        Assert.True(marked == actual, $"{actual}\n{string.Join('\n', problems.Select(problem => problem.Message))}");
        return problems;
    }

    /// <summary>The example with one line, counted from 1, replaced.</summary>
    public static string ExampleWith(int line, string replacement) =>
        string.Join('\n', Example.Text.Split('\n').Select((text, index) => index == line - 1 ? replacement : text));
}
