using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using TrainEmpire.Ide.View;

namespace TrainEmpire.Tests.Ide.View;

/// <summary>What can be checked without a browser. tests/editors/view.test.mjs runs the page in one.</summary>
public sealed class ViewPageTests
{
    private static readonly Scenario Relay = Scenario.Parse("""
        3,2,6
        Mine 0,0 Port 50
        Yard 4,3 Yard 10
        Port 5,4 Mine 20
        Mine Mine-Yard Yard-Mine
        Port Port-Yard
        """);

    [Fact]
    public void The_page_has_the_position_after_each_move()
    {
        Move[] plan = [new(1, "Mine", "Yard", "Mine"), new(2, "Port", "Yard", null), new(2, "Yard", "Port", "Mine")];

        var view = PageOf("Relay", "", Relay, new Solution(60, 60, new(plan), 0)).Scenario;

        var positions = view["positions"].AsArray();
        Assert.Equal([10, 10, 10, 60], positions.Select(position => (int)position["score"]));
        Assert.Equal([0, 1, 1, 2], positions.Select(position => (int)position["wagons"][0]["station"]));
        Assert.Equal("""[{"station":1,"fuel":1},{"station":2,"fuel":3.172}]""", positions[3]["trains"].ToJsonString());
        Assert.Equal("""{"train":1,"from":2,"to":1}""", view["solution"]["moves"][1].ToJsonString());
        Assert.Equal("""{"train":1,"from":1,"to":2,"wagon":0,"points":50,"takenOverFrom":0}""", view["solution"]["moves"][2].ToJsonString());
        Assert.Equal("""[{"from":0,"to":1}]""", view["routes"][0]["connections"].ToJsonString());
    }

    [Fact]
    public void Names_and_descriptions_stay_text()
    {
        const string Markup = "</script></title><img>&\"'";

        var page = PageOf(Markup, $"<!-- {Markup}\n\u202E", Scenario.Parse($"2,1,1\n{Markup} 0,0 B 1\nB 0,1 B 1\nB B-{Markup}"), null);

        Assert.DoesNotContain("<img", page.Html);
        Assert.Equal("&lt;/script&gt;&lt;/title&gt;&lt;img&gt;&amp;&quot;&#39;", page.Title);
        Assert.Equal(Markup, (string)page.Scenario["stations"][0]["name"]);
        Assert.Equal($"<!-- {Markup}\n\\u202E", (string)page.Scenario["description"]);
    }

    [Fact]
    public void The_policy_allows_the_pages_own_script_and_style_and_nothing_else()
    {
        var page = PageOf("Relay", "", Relay, null);

        Assert.Equal($"default-src 'none'; style-src {HashOf(page.Style)}; script-src {HashOf(page.Script)}", page.Policy);
        Assert.DoesNotContain('\r', page.Html);

        static string HashOf(string text) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";
    }

    [Fact]
    public void The_joined_modules_import_nothing_and_declare_each_name_once()
    {
        string script = PageOf("Relay", "", Relay, null).Script;

        string[] names = [.. Regex.Matches(script, @"^(?:export )?(?:class|function|const|let) (\w+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value)];
        Assert.Contains("View", names);
        Assert.Equal(names.Distinct(), names);
        Assert.DoesNotMatch(@"(?m)^import\b", script);
    }

    private static Page PageOf(string name, string description, Scenario scenario, Solution solution) =>
        new(ViewPage.Of(ScenarioView.Of(name, description, scenario, solution)));
}
