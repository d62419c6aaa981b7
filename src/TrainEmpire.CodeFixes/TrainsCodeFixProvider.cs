using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using TrainEmpire.Diagnostics;

namespace TrainEmpire.CodeFixes;

/// <summary>Offers the fix that the reader attached to a diagnostic, so a new rule needs nothing here.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp,
    DocumentKinds = [nameof(TextDocumentKind.AdditionalDocument)],
    DocumentExtensions = [".trains", ".TRAINS", ".Trains"])]
[Shared]
internal sealed class TrainsCodeFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.CreateRange(Rule.All.Select(rule => rule.Id));

    // There is no Fix All, because Roslyn's batch fixer edits only C# documents. So a guess is never applied unseen.
    public override FixAllProvider? GetFixAllProvider() => null;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (Fix.FromProperties(diagnostic.Properties) is { } fix)
            {
                var priority = fix.IsSafe ? CodeActionPriority.Default : CodeActionPriority.Low;
                context.RegisterCodeFix(
                    CodeAction.Create(fix.Title, cancellation => ApplyAsync(fix, context.TextDocument, cancellation), fix.Title, priority),
                    diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Microsoft.CodeAnalysis.Solution> ApplyAsync(Fix fix, TextDocument document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var changes = fix.Edits.Select(edit => new TextChange(new TextSpan(edit.Start, edit.Length), edit.NewText));
        return document.Project.Solution.WithAdditionalDocumentText(document.Id, text.WithChanges(changes));
    }
}
