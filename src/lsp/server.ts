// The protocol: what the server says it can do, and which function answers each request.
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  MarkupKind,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../core/input-error.js';
import type { Source } from '../core/project/source.js';
import { completionsAt } from './completion.js';
import { definitionsAt } from './definition.js';
import { hoverAt, lensesIn, referencesAt } from './linked.js';
import { OPEN_COMMAND, type OpenArguments, openTarget } from './open-command.js';
import { quickFixesAt } from './quick-fixes.js';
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
  executeCommandProvider: { commands: [OPEN_COMMAND] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serve(connection: Connection): void {
  let client: ClientCapabilities = {};
  const ignoreRefusal = () => undefined;
  const workspace = new Workspace(connection, () => {
    // An edit to a test changes the lens in another file.
    if (client.workspace?.codeLens?.refreshSupport)
      connection.sendRequest('workspace/codeLens/refresh').catch(ignoreRefusal);
  });

  connection.onInitialize((params) => {
    client = params.capabilities;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- all that some editors send
    const { workspaceFolders, rootUri } = params;
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    connection.onInitialized(() => {
      workspace.changeFolders(folders, []);
      if (client.workspace?.workspaceFolders)
        connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
          workspace.changeFolders(
            added.map(({ uri }) => uri),
            removed.map(({ uri }) => uri),
          );
        });
      if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
        const watchers = [{ globPattern: '**/*.php' }, { globPattern: '**/composer.json' }];
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(ignoreRefusal);
      }
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'testlink', version: manifest.version } };
  });
  connection.onShutdown(() => {
    workspace.close();
  });
  connection.onDidChangeWatchedFiles(() => {
    workspace.noticeDiskChange();
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    workspace.update(document);
  });
  documents.onDidClose(({ document }) => {
    workspace.forget(document);
  });
  documents.onDidSave(() => {
    workspace.noticeDiskChange();
  });
  documents.listen(connection);

  answerRequests(connection, workspace, () => client);
  connection.listen();
}

function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: () => ClientCapabilities,
): void {
  async function about<Answer>(
    { uri }: TextDocumentIdentifier,
    answer: (view: View, source: Source) => Answer | Promise<Answer>,
    texts: 'readable' | 'typed' = 'readable',
  ): Promise<Answer | null> {
    const found = workspace.find(uri);
    try {
      const view = await found?.project.view();
      const source = found && view?.[texts].project.sourceAt(found.path);
      return view && source ? await answer(view, source) : null;
    } catch (error) {
      // The check has told the user, once. Any other error becomes this request's answer.
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  connection.onDefinition(({ textDocument, position }) =>
    about(textDocument, (view, source) => {
      const links = definitionsAt(view, source, position);
      if (client().textDocument?.definition?.linkSupport) return links;
      return links.map(({ targetUri, targetRange }) => ({ uri: targetUri, range: targetRange }));
    }),
  );
  connection.onReferences(({ textDocument, position }) =>
    about(textDocument, (view, source) => referencesAt(view, source, position)),
  );
  connection.onHover(({ textDocument, position }) => {
    const takesMarkdown = client().textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown);
    const kind = takesMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText;
    return about(textDocument, (view, source) => hoverAt(view, source, position, kind));
  });
  connection.onCodeLens(({ textDocument }) => about(textDocument, lensesIn));
  connection.onCompletion(({ textDocument, position }) =>
    about(textDocument, (view, source) => completionsAt(view, source, position)),
  );
  connection.onCodeAction(async ({ textDocument, range, context: { only } }) => {
    if (only && !only.includes(CodeActionKind.QuickFix)) return null;
    const takesVersions = client().workspace?.workspaceEdit?.documentChanges ?? false;
    const project = workspace.find(textDocument.uri)?.project;
    const fixesIn = async (view: View, source: Source): Promise<CodeAction[] | null> => {
      const fixes = await quickFixesAt(view, source, range, takesVersions);
      // An edit to a file that is not open has no version to guard it, so the disk is looked at first.
      if (fixes.length > 0) await project?.refresh();
      return fixes.length === 0 || project?.isCurrent(view) ? fixes : about(textDocument, fixesIn, 'typed');
    };
    return about(textDocument, fixesIn, 'typed');
  });
  connection.onExecuteCommand(async (params) => {
    if (params.command === OPEN_COMMAND) await openTarget(connection, params.arguments as OpenArguments);
  });
}
