import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type Command,
  type Connection,
  DidChangeWatchedFilesNotification,
  type Location,
  type LocationLink,
  MarkupKind,
  MessageType,
  type PublishDiagnosticsParams,
  ShowMessageNotification,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { printable } from '../output/printable.js';
import type { Target } from './open-command.js';
import type { QuickFix } from './quick-fixes.js';
import { pathOfUri } from './roots.js';

/** Carries a quick fix to an editor that takes only commands. */
export const APPLY_COMMAND = 'testlink.apply';

const ignoreRefusal = () => undefined;

/** The editor. It is sent only what it said that it supports. */
export class Client {
  capabilities: ClientCapabilities = {};
  /** The user's setting: no calls are followed. */
  isLinkedOnly = false;

  constructor(private readonly connection: Connection) {}

  /** An editor may also send settings that are not ours, or none. */
  takeSettings(settings: unknown): void {
    const { linkedOnly } = (settings ?? {}) as { linkedOnly?: unknown };
    if (typeof linkedOnly === 'boolean') this.isLinkedOnly = linkedOnly;
  }

  get hoverFormat(): MarkupKind {
    const formats = this.capabilities.textDocument?.hover?.contentFormat;
    return formats?.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
  }

  definitionsOf(links: LocationLink[]): LocationLink[] | Location[] {
    if (this.capabilities.textDocument?.definition?.linkSupport) return links;
    return links.map(({ targetUri, targetRange }) => ({ uri: targetUri, range: targetRange }));
  }

  /** Undefined for an editor that has no way to make an edit. */
  actionOf({ title, isPreferred, files }: QuickFix): CodeAction | Command | undefined {
    const { workspace, textDocument } = this.capabilities;
    // Only the first form has versions, by which the editor refuses an edit to a text that has changed since.
    const edit = workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: files }
      : { changes: Object.fromEntries(files.map((file) => [file.textDocument.uri, file.edits])) };
    const { codeActionLiteralSupport, isPreferredSupport } = textDocument?.codeAction ?? {};
    if (codeActionLiteralSupport)
      return { title, kind: CodeActionKind.QuickFix, edit, ...(isPreferredSupport && { isPreferred }) };
    return workspace?.applyEdit ? { title, command: APPLY_COMMAND, arguments: [edit] } : undefined;
  }

  async apply(edit: WorkspaceEdit): Promise<void> {
    await this.connection.workspace.applyEdit({ edit });
  }

  sendDiagnostics(file: PublishDiagnosticsParams): void {
    const takesLinks = this.capabilities.textDocument?.publishDiagnostics?.codeDescriptionSupport;
    const diagnostics = file.diagnostics.map((each) =>
      takesLinks ? each : { ...each, codeDescription: undefined },
    );
    void this.connection.sendDiagnostics({ ...file, diagnostics });
  }

  refreshLenses(): void {
    if (this.capabilities.workspace?.codeLens?.refreshSupport)
      this.connection.sendRequest('workspace/codeLens/refresh').catch(ignoreRefusal);
  }

  watchFiles(globs: string[]): void {
    if (!this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = globs.map((globPattern) => ({ globPattern }));
    this.connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(ignoreRefusal);
  }

  show(type: MessageType, text: string): void {
    // VS Code makes a link, even to a command, of [text](target) in a message.
    const message = printable(text).replaceAll('](', '] (');
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  /** An editor that cannot be told to open a file is told where the targets are. */
  async openOneOf(targets: Target[]): Promise<void> {
    if (!this.capabilities.window?.showDocument?.support) {
      const places = targets.map(
        ({ label, uri, range }) => `${label} at ${pathOfUri(uri) ?? uri}:${range.start.line + 1}`,
      );
      this.show(MessageType.Info, places.join(', '));
      return;
    }
    const { window } = this.connection;
    // Numbered, as two packages may each have a test of one name.
    const choices = targets.map(({ label }, index) => ({ title: `${index + 1}. ${label}` }));
    const chosen =
      choices.length > 1 ? await window.showInformationMessage('Open which?', ...choices) : choices[0];
    const target = targets[choices.findIndex(({ title }) => title === chosen?.title)];
    if (target) await window.showDocument({ uri: target.uri, selection: target.range, takeFocus: true });
  }
}
