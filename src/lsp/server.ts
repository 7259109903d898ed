// The protocol: what the server says it can do, and which function answers each request.
import {
  CodeActionKind,
  type Connection,
  ErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../core/input-error.js';
import { stayOffline } from '../workspace/git.js';
import { APPLY_COMMAND, Client } from './client.js';
import { completionsAt } from './completion.js';
import { definitionsAt } from './definition.js';
import type { EditorFile } from './editor-file.js';
import { OPEN_COMMAND, type OpenArguments } from './open-command.js';
import { type QuickFix, quickFixesAt } from './quick-fixes.js';
import { hoverAt, lensesIn, referencesAt } from './related.js';
import type { View } from './view.js';
import { Workspace } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  // Whole texts: one partial change that an editor got wrong would misplace every later edit.
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  definitionProvider: true,
  referencesProvider: true,
  hoverProvider: true,
  codeLensProvider: { resolveProvider: false },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ["'", '"', ':', '@', '\\'] },
  executeCommandProvider: { commands: [OPEN_COMMAND, APPLY_COMMAND] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const REFUSALS = {
  new: [ErrorCodes.ServerNotInitialized, 'Send "initialize" first.'],
  running: [ErrorCodes.InvalidRequest, 'The server is initialized already.'],
  ended: [ErrorCodes.InvalidRequest, 'The server was shut down. Send "exit".'],
} as const;

export function serve(connection: Connection): void {
  stayOffline();
  const client = new Client(connection);
  const workspace = new Workspace({
    client,
    // An edit to a test changes the lens in another file.
    onChecked: () => {
      client.refreshLenses();
    },
  });
  let phase: keyof typeof REFUSALS = 'new';
  const assertPhase = (expected: typeof phase) => {
    const [code, message] = REFUSALS[phase];
    if (phase !== expected) throw new ResponseError(code, message);
  };

  connection.onInitialize((params) => {
    assertPhase('new');
    phase = 'running';
    client.capabilities = params.capabilities;
    client.takeSettings(params.initializationOptions);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- all that some editors send
    const { workspaceFolders, rootUri } = params;
    const urisOf = (folders: { uri: string }[]) => folders.map(({ uri }) => uri);
    const folders = workspaceFolders?.length ? urisOf(workspaceFolders) : rootUri ? [rootUri] : [];
    connection.onInitialized(() => {
      workspace.changeFolders(folders, []);
      if (params.capabilities.workspace?.workspaceFolders)
        connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
          workspace.changeFolders(urisOf(added), urisOf(removed));
        });
      client.watchFiles(['**/*.php', '**/composer.json']);
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'testlink', version: manifest.version } };
  });
  connection.onShutdown(() => {
    assertPhase('running');
    phase = 'ended';
    workspace.close();
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    client.takeSettings((settings as { testlink?: unknown } | null | undefined)?.testlink);
    workspace.applySettings();
  });
  connection.onDidChangeWatchedFiles(() => {
    workspace.noticeDiskChange();
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    if (phase === 'running') workspace.update(document);
  });
  documents.onDidClose(({ document }) => {
    workspace.forget(document);
  });
  documents.onDidSave(() => {
    workspace.noticeDiskChange();
  });
  documents.listen(connection);

  answerRequests(connection, workspace, client, () => {
    assertPhase('running');
  });
  connection.listen();
}

function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: Client,
  assertRunning: () => void,
): void {
  async function about<Answer>(
    { uri }: TextDocumentIdentifier,
    answer: (view: View, file: EditorFile) => Answer | Promise<Answer>,
    texts: 'readable' | 'typed' = 'readable',
  ): Promise<Answer | null> {
    assertRunning();
    const found = workspace.find(uri);
    try {
      const view = await found?.project.view();
      const source = found && view?.[texts].project.sourceAt(found.path);
      return view && source ? await answer(view, view.fileOf(source, uri)) : null;
    } catch (error) {
      // The check has told the user, once. Any other error becomes this request's answer.
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  connection.onDefinition(({ textDocument, position }) =>
    about(textDocument, (view, file) => client.definitionsOf(definitionsAt(view, file, position))),
  );
  connection.onReferences(({ textDocument, position }) =>
    about(textDocument, (view, file) => referencesAt(view, file, position)),
  );
  connection.onHover(({ textDocument, position }) =>
    about(textDocument, (view, file) => hoverAt(view, file, position, client.hoverFormat)),
  );
  connection.onCodeLens(({ textDocument }) => about(textDocument, lensesIn));
  connection.onCompletion(({ textDocument, position }) =>
    about(textDocument, (view, file) => completionsAt(view, file, position)),
  );
  connection.onCodeAction(async ({ textDocument, range, context: { only } }) => {
    const project = workspace.find(textDocument.uri)?.project;
    const fixesIn = async (view: View, file: EditorFile): Promise<QuickFix[] | null> => {
      if (only && !only.includes(CodeActionKind.QuickFix)) return null;
      const fixes = await quickFixesAt(view, file, range);
      // An edit to a file that is not open has no version to guard it, so the disk is looked at first.
      if (fixes.length > 0) await project?.refresh();
      return fixes.length === 0 || project?.isCurrent(view) ? fixes : about(textDocument, fixesIn, 'typed');
    };
    return (await about(textDocument, fixesIn, 'typed'))?.flatMap((fix) => client.actionOf(fix) ?? []);
  });
  connection.onExecuteCommand(async ({ command, arguments: given = [] }) => {
    assertRunning();
    if (command === OPEN_COMMAND) await client.openOneOf((given as OpenArguments)[2]);
    if (command === APPLY_COMMAND) await client.apply(given[0] as WorkspaceEdit);
  });
}
