namespace TrainEmpire.Diagnostics;

internal enum Severity
{
    Suggestion,
    Warning,
    Error,
}

/// <summary>A kind of problem. Its id never changes meaning, and heads its entry in docs/diagnostics.md.</summary>
/// <param name="IsEnabledByDefault">If false, the reader still finds the problem, but it is shown only to users who ask for it.</param>
internal sealed record Rule(string Id, Severity Severity, string Title, bool IsEnabledByDefault = true)
{
    // Declared first: each rule below adds itself as it is initialised.
    private static readonly List<Rule> Defined = [];

    public static readonly Rule UnreadableFile = Error("TRAIN001", "The file cannot be read");
    public static readonly Rule LimitPassed = Error("TRAIN002", "A limit is passed");
    public static readonly Rule MalformedHeader = Error("TRAIN003", "Malformed header");
    public static readonly Rule MalformedStation = Error("TRAIN004", "Malformed station");
    public static readonly Rule MalformedRoute = Error("TRAIN005", "Malformed route");
    public static readonly Rule MisplacedLine = Error("TRAIN006", "A line is out of place");
    public static readonly Rule InvalidName = Error("TRAIN007", "Invalid name");
    public static readonly Rule InvalidNumber = Error("TRAIN008", "Invalid number");
    public static readonly Rule WrongCount = Error("TRAIN009", "A count is wrong");
    public static readonly Rule UnknownStation = Error("TRAIN010", "Unknown station");
    public static readonly Rule RepeatedStation = Error("TRAIN011", "A station is declared twice");
    public static readonly Rule StartOffRoute = Error("TRAIN012", "A train starts off its route");
    public static readonly Rule RouteInPieces = Error("TRAIN013", "A route is in pieces");
    public static readonly Rule ConnectionToItself = Error("TRAIN014", "A connection joins a station to itself");
    public static readonly Rule NameClash = Error("TRAIN015", "Two things get one C# name");
    public static readonly Rule InvalidSetting = Error("TRAIN016", "Invalid setting");
    public static readonly Rule SearchLimitReached = Error("TRAIN017", "The search limit is reached");
    public static readonly Rule InternalError = Error("TRAIN018", "Train Empire failed");
    public static readonly Rule ColourCodes = Error("TRAIN019", "The file holds a terminal's colour codes");
    public static readonly Rule NoSavedResult = Error("TRAIN020", "A saved result is required");

    public static readonly Rule RepeatedConnection = Warning("TRAIN101", "A connection is listed twice");
    public static readonly Rule RouteWithoutConnection = Warning("TRAIN102", "A route has no connection");
    public static readonly Rule StationOnNoRoute = Warning("TRAIN103", "A station is on no route");
    public static readonly Rule SameSpot = Warning("TRAIN104", "Two stations stand on one spot");
    public static readonly Rule AlreadyHome = Warning("TRAIN105", "A wagon starts at its destination");
    public static readonly Rule NoScenario = Warning("TRAIN106", "The file holds no scenario");
    public static readonly Rule UndecodableBytes = Warning("TRAIN107", "The file is not UTF-8");
    public static readonly Rule ScoreUnproven = Warning("TRAIN120", "A score is not proven");
    public static readonly Rule UnusableLockFile = Warning("TRAIN121", "The lock file cannot be used");
    public static readonly Rule InvalidSavedResult = Warning("TRAIN122", "A saved result is not valid");

    public static readonly Rule StrandedWagon = Suggestion("TRAIN201", "No train can bring a wagon home");
    public static readonly Rule PastContestLimits =
        Suggestion("TRAIN202", "A scenario is past the contest's limits", isEnabledByDefault: false);
    public static readonly Rule ConflictMarkAsTitle = Suggestion("TRAIN203", "A merge conflict's mark is taken for a title");
    public static readonly Rule NameAsTitle = Suggestion("TRAIN204", "A scenario's name is taken for a title");
    public static readonly Rule HiddenType = Suggestion("TRAIN220", "The generated class hides another type");
    public static readonly Rule LongSearch = Suggestion("TRAIN221", "A long search could be saved");

    public static IReadOnlyList<Rule> All => Defined;

    private static Rule Error(string id, string title) => Define(new(id, Severity.Error, title));

    private static Rule Warning(string id, string title) => Define(new(id, Severity.Warning, title));

    private static Rule Suggestion(string id, string title, bool isEnabledByDefault = true) =>
        Define(new(id, Severity.Suggestion, title, isEnabledByDefault));

    private static Rule Define(Rule rule)
    {
        Defined.Add(rule);
        return rule;
    }
}
