using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using TrainEmpire.Cli.Commands;
using TrainEmpire.Cli.Files;
using TrainEmpire.Cli.Host;
using TrainEmpire.Cli.Searching;

namespace TrainEmpire.Cli;

/// <summary>The commands and their options.</summary>
internal sealed class CommandLine(Terminal terminal)
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = ".trains files, folders of them, or patterns with * and ?; - is standard input",
        Arity = ArgumentArity.OneOrMore,
        Validators = { RefuseOptions },
    };

    private readonly Argument<string> _file =
        new("FILE") { Description = "A .trains file; - is standard input", Validators = { RefuseOptions } };
    private readonly Argument<string> _plan = new("PLAN")
    {
        Description = "A JSON file with a list of moves, or with what 'solve --json' prints; - is standard input",
        Validators = { RefuseOptions },
    };

    private readonly Argument<string> _folder = new("FOLDER")
    {
        Description = "The folder of a project, where trains.lock.json stands",
        DefaultValueFactory = _ => ".",
        Validators = { RefuseOptions },
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print the scores and their plans as JSON" };
    private readonly Option<bool> _allowUnproven =
        new("--allow-unproven") { Description = "At the search limit, take the best score found, with a warning" };
    private readonly Option<bool> _stats = new("--stats") { Description = "Tell on standard error what each scenario took" };
    private readonly Option<bool> _fix = new("--fix") { Description = "First apply the fixes of errors that have one reading" };
    private readonly Option<bool> _unsafeFixes = new("--unsafe-fixes") { Description = "With --fix, apply guesses too" };
    private readonly Option<bool> _contestLimits =
        new("--contest-limits") { Description = "Also report the scenarios that are past the contest's limits" };
    private readonly Option<bool> _check = new("--check") { Description = "Write nothing, and fail if a file is not formatted" };
    private readonly Option<bool> _checkLock = new("--check") { Description = "Write nothing, and fail if the lock file is out of date" };
    private readonly Option<bool> _force = new("--force") { Description = "Search every scenario, also those that have a valid entry" };
    private readonly Option<bool> _stdio = new("--stdio") { Description = "Changes nothing, but some editors pass it", Hidden = true };
    private readonly Option<int?> _editor =
        new("--clientProcessId") { Description = "The editor's process; the server ends when that does", HelpName = "PID" };
    private readonly Option<string> _scenario =
        new("--scenario") { Description = "The scenario's name, or its number in the file", HelpName = "NAME" };
    private readonly Option<string> _output =
        new("--output", "-o") { Description = "The .svg or .html file to write; SVG on standard output if left out, or -", HelpName = "PATH" };
    private readonly Option<bool> _noPlan = new("--no-plan") { Description = "Draw the map alone, with no search and no score" };
    private readonly Option<long> _jobs = PositiveNumber("--jobs", "The most scenarios to solve at once", SearchOptions.Default.Jobs);
    private readonly Option<long> _searchLimit =
        PositiveNumber("--search-limit", "The steps for each of the two workers, on a scenario past the contest's limits", SearchOptions.Default.SearchLimit);

    public ExitStatus Run(string[] arguments)
    {
        var root = new RootCommand(
            "Finds the highest scores of Train Empire scenarios. With no command, it reads standard input and prints one score a line.")
        {
            _json,
            _searchLimit,
            _allowUnproven,
            _jobs,
            _stats,
            WithAction(
                new("solve", "Print the highest score of each scenario") { _files, _json, _searchLimit, _allowUnproven, _jobs, _stats },
                call => SolveCommand.Run(FilesIn(call), SearchIn(call), call.GetValue(_json), terminal)),
            WithAction(
                new("check", "Report what is wrong with files, without solving them") { _files, _fix, _unsafeFixes, _contestLimits },
                call => new CheckCommand(CheckIn(call), terminal).Run(FilesIn(call))),
            WithAction(
                new("format", "Line up the columns of files") { _files, _check },
                call => FormatCommand.Run(FilesIn(call), call.GetValue(_check), terminal)),
            WithAction(
                new("explain", "Show how a score is earned, move by move") { _file, _scenario, _searchLimit, _allowUnproven, _jobs },
                call => ExplainCommand.Run(FileIn(call), call.GetValue(_scenario), SearchIn(call), terminal)),
            WithAction(
                new("draw", "Draw the map and the plan as an SVG picture, or as an HTML page to step through")
                {
                    _file, _output, _scenario, _noPlan, _searchLimit, _allowUnproven,
                },
                call => DrawCommand.Run(
                    FileIn(call),
                    call.GetValue(_scenario),
                    call.GetValue(_output),
                    call.GetValue(_noPlan)
                        ? null
                        : new SearchOptions(call.GetValue(_searchLimit), Jobs: 1) { AllowsUnproven = call.GetValue(_allowUnproven) },
                    terminal)),
            WithAction(
                new("verify", "Play a plan by the rules, and compare its score with the best")
                {
                    _file, _plan, _scenario, _searchLimit, _allowUnproven, _jobs,
                },
                call => VerifyCommand.Run(
                    FileIn(call), RealPath.ForDotNet(call.GetRequiredValue(_plan)), call.GetValue(_scenario), SearchIn(call), terminal)),
            WithAction(
                new("lock", "Save the results of a folder's scenarios in trains.lock.json, so that builds need not search")
                {
                    _folder, _searchLimit, _allowUnproven, _jobs, _checkLock, _force,
                },
                call => LockCommand.Run(call.GetRequiredValue(_folder), SearchIn(call), call.GetValue(_checkLock), call.GetValue(_force), terminal)),
            WithAction(
                new("lsp", "Serve an editor on standard input and output, by the Language Server Protocol")
                {
                    _searchLimit, _contestLimits, _editor, _stdio,
                },
                call => LspCommand.Run(
                    new(call.GetValue(_searchLimit), call.GetValue(_editor)) { ShowsContestLimits = call.GetValue(_contestLimits) }, terminal)),
        };
        WithAction(root, call => SolveCommand.Run([InputFile.StandardInput], SearchIn(call), call.GetValue(_json), terminal));

        // Response files are turned off, because the name of a .trains file may start with @.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return parsed.Action is ParseErrorAction
            ? throw new CommandException(ExitStatus.WrongCall, $"{parsed.Errors[0].Message} See 'train-empire --help'.")
            : (ExitStatus)parsed.Invoke(
                new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    private static Command WithAction(Command command, Func<ParseResult, ExitStatus> action)
    {
        command.SetAction(call => (int)action(call));
        return command;
    }

    private static Option<long> PositiveNumber(string name, string description, long byDefault) => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => byDefault,
        CustomParser = given =>
        {
            if (!long.TryParse(given.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out long count) || count == 0)
            {
                given.AddError($"{name} takes a whole number above zero, not '{given.Tokens[0].Value}'.");
            }

            return count;
        },
    };

    /// <summary>Reports a mistyped option, which the parser would otherwise take for the name of a file.</summary>
    private static void RefuseOptions(ArgumentResult files)
    {
        foreach (var token in files.Tokens.Where(token => token.Value is ['-', _, ..] && !File.Exists(token.Value)))
        {
            files.AddError($"Unknown option '{token.Value}'.");
        }
    }

    private string[] FilesIn(ParseResult call) => FileArguments.Expand(call.GetRequiredValue(_files));

    private string FileIn(ParseResult call) => FileArguments.Single(call.GetRequiredValue(_file));

    private CheckOptions CheckIn(ParseResult call) => new(call.GetValue(_fix), call.GetValue(_unsafeFixes), call.GetValue(_contestLimits));

    private SearchOptions SearchIn(ParseResult call) =>
        new(call.GetValue(_searchLimit), (int)Math.Min(call.GetValue(_jobs), int.MaxValue))
        {
            AllowsUnproven = call.GetValue(_allowUnproven),
            ShowsStatistics = call.GetValue(_stats),
        };
}
