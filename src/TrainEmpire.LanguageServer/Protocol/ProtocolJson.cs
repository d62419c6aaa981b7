using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using TrainEmpire.Ide.Features;
using TrainEmpire.Ide.View;

namespace TrainEmpire.LanguageServer.Protocol;

/// <summary>Every type that is a message's parameters or result. A native binary cannot find them by reflection.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters = [typeof(BufferTextConverter)])]
[JsonSerializable(typeof(CodeActionParams))]
[JsonSerializable(typeof(DidChangeParams))]
[JsonSerializable(typeof(DidOpenParams))]
[JsonSerializable(typeof(DocumentParams))]
[JsonSerializable(typeof(ExecuteCommandParams))]
[JsonSerializable(typeof(InitializeParams))]
[JsonSerializable(typeof(PositionParams))]
[JsonSerializable(typeof(RangeParams))]
[JsonSerializable(typeof(ReferenceParams))]
[JsonSerializable(typeof(RenameParams))]
[JsonSerializable(typeof(ApplyWorkspaceEditParams))]
[JsonSerializable(typeof(CodeAction[]))]
[JsonSerializable(typeof(CodeLens[]))]
[JsonSerializable(typeof(CommandCall[]))]
[JsonSerializable(typeof(CompletionList))]
[JsonSerializable(typeof(DocumentHighlight[]))]
[JsonSerializable(typeof(DocumentSymbol[]))]
[JsonSerializable(typeof(EditorView))]
[JsonSerializable(typeof(FoldingRange[]))]
[JsonSerializable(typeof(Hover))]
[JsonSerializable(typeof(JsonObject))]
[JsonSerializable(typeof(Location[]))]
[JsonSerializable(typeof(PublishDiagnosticsParams))]
[JsonSerializable(typeof(ScenarioPicture))]
[JsonSerializable(typeof(SemanticTokens))]
[JsonSerializable(typeof(ShowMessageParams))]
[JsonSerializable(typeof(SymbolInformation[]))]
[JsonSerializable(typeof(TextEdit[]))]
[JsonSerializable(typeof(TextRange))]
[JsonSerializable(typeof(WorkspaceEdit))]
internal sealed partial class ProtocolJson : JsonSerializerContext;
