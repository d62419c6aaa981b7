import * as vscode from 'vscode';
import { CloseAction, CodeLensRequest, LanguageClient, type ErrorHandler, type Executable } from 'vscode-languageclient/node';
import type { DeletedFiles } from './deletedFiles';
import { documentSelector } from './documents';

export interface ClientOptions {
  log: vscode.LogOutputChannel;
  deletedFiles: DeletedFiles;

  /** The settings as the user wrote them. The server says so if one makes no sense, and takes the default. */
  settings: { searchLimit: unknown; contestLimits: unknown };

  /** Called when the server has ended so often that it is not started again. */
  onGivingUp: () => void;
}

/** The connection to one server. It shows no errors and no scores for a deleted file. */
export class Client extends LanguageClient {
  /** The server's last diagnostics for each file, to be shown again if a deleted file comes back. */
  private readonly published = new Map<string, vscode.Diagnostic[]>();
  private readonly byDefault: ErrorHandler = this.createDefaultErrorHandler();
  private readonly deletions: vscode.Disposable;

  constructor(server: Executable, { log, deletedFiles, settings, onGivingUp }: ClientOptions) {
    super('trainEmpire', 'Train Empire', server, {
      documentSelector: documentSelector(),
      outputChannel: log,
      initializationOptions: { ...settings, lensCommand: 'trainEmpire.showPreview' },
      errorHandler: {
        error: (error, message, count) => this.byDefault.error(error, message, count),
        closed: async () => {
          const result = await this.byDefault.closed();
          if (result.action === CloseAction.DoNotRestart) {
            onGivingUp();
          }

          return { ...result, handled: true };
        },
      },
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => {
          this.published.set(uri.toString(), diagnostics);
          next(uri, deletedFiles.has(uri) ? [] : diagnostics);
        },
        provideCodeLenses: (document, cancellation, next) => (deletedFiles.has(document.uri) ? [] : next(document, cancellation)),
      },
    });
    this.deletions = deletedFiles.onDidChange(document => {
      this.diagnostics?.set(document.uri, deletedFiles.has(document.uri) ? [] : this.published.get(document.uri.toString()));
      this.getFeature(CodeLensRequest.method).getProvider(document)?.onDidChangeCodeLensEmitter.fire();
    });
  }

  override dispose(timeout?: number): Promise<void> {
    this.deletions.dispose();
    return super.dispose(timeout);
  }
}
