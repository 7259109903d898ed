// An editor: it speaks the protocol to the server, which runs in the tests' own process unless one is given.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { PassThrough } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { serve } from '../../src/lsp/server.js';

const running = [];
afterEach(() => Promise.all(running.splice(0).map((editor) => editor.quit())));

function inProcess() {
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  serve(createConnection(new StreamMessageReader(stdin), new StreamMessageWriter(stdout)));
  return { stdin, stdout };
}

const USUAL_CAPABILITIES = {
  window: { showDocument: { support: true } },
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    publishDiagnostics: { codeDescriptionSupport: true },
  },
};

/** An editor that has not said a word yet. */
export function connectEditor(root, server = inProcess()) {
  running.push(new Editor(root, server));
  return running.at(-1);
}

/** Paths are relative to `root`. `folders` are the workspace's, and `files` are opened at once. */
export async function startEditor(root, { files = [], folders = [''], capabilities, server, ...rest } = {}) {
  const editor = connectEditor(root, server);
  const workspaceFolders = folders.map((name) => ({ name, uri: editor.uri(name) }));
  await editor.ask('initialize', {
    processId: null,
    rootUri: null,
    workspaceFolders,
    capabilities: { ...USUAL_CAPABILITIES, ...capabilities },
    ...rest,
  });
  editor.tell('initialized', {});
  for (const file of files) editor.open(file);
  return editor;
}

class Editor {
  /** The server's requests and notifications, other than diagnostics. */
  received = [];
  /** How the user answers a request, by its method. */
  answers = {};
  #texts = new Map();
  #published = new Map();
  #version = 0;
  #onMessage;

  constructor(root, { stdin, stdout }) {
    this.root = root;
    this.connection = createMessageConnection(
      new StreamMessageReader(stdout),
      new StreamMessageWriter(stdin),
    );
    const receive = (method, params) => {
      if (method === 'textDocument/publishDiagnostics') this.#published.set(this.pathOf(params.uri), params);
      else this.received.push({ method, ...params });
      this.#onMessage?.();
      return this.answers[method]?.(params) ?? null;
    };
    this.connection.onNotification(receive);
    this.connection.onRequest(receive);
    this.connection.listen();
  }

  uri = (path) => pathToFileURL(join(this.root, path)).href;
  pathOf = (uri) => relative(this.root, fileURLToPath(uri)).replaceAll('\\', '/');
  ask = (method, params) => this.connection.sendRequest(method, params);
  tell = (method, params) => void this.connection.sendNotification(method, params);
  textOf = (path) =>
    this.#texts.get(path)?.text ?? fs.readFileSync(join(this.root, path), 'utf8').replace(/^\uFEFF/, '');

  async quit() {
    // A test may have shut it down.
    await this.connection.sendRequest('shutdown').catch(() => undefined);
    this.connection.dispose();
  }

  open(path, text = this.textOf(path)) {
    const version = ++this.#version;
    this.#texts.set(path, { text, version });
    this.tell('textDocument/didOpen', {
      textDocument: { uri: this.uri(path), languageId: 'php', version, text },
    });
  }

  close(path) {
    this.#texts.delete(path);
    this.tell('textDocument/didClose', { textDocument: { uri: this.uri(path) } });
  }

  edit(path, from, to) {
    expect(this.textOf(path)).toContain(from);
    this.type(
      path,
      this.textOf(path).replace(from, () => to),
    );
  }

  type(path, text) {
    const version = ++this.#version;
    this.#texts.set(path, { text, version });
    const textDocument = { uri: this.uri(path), version };
    this.tell('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
  }

  #documentOf = (path) => TextDocument.create('', 'php', 0, this.textOf(path));

  /** The cursor is at the `|` in `text`, or else at its start. */
  at(path, text) {
    const start = this.textOf(path).indexOf(text.replace('|', ''));
    expect(start).not.toBe(-1);
    const position = this.#documentOf(path).positionAt(start + Math.max(text.indexOf('|'), 0));
    return { textDocument: { uri: this.uri(path) }, position };
  }

  /** A location as `path:line the text in its range`. */
  show = ({ uri, range }) =>
    `${this.pathOf(uri)}:${range.start.line + 1} ${this.#documentOf(this.pathOf(uri)).getText(range)}`.trim();

  jump = async (path, text) =>
    ((await this.ask('textDocument/definition', this.at(path, text))) ?? []).map(this.show);
  lenses = (path) => this.ask('textDocument/codeLens', { textDocument: { uri: this.uri(path) } });

  async fixes(path, text) {
    const { textDocument, position } = this.at(path, text);
    const range = { start: position, end: position };
    return this.ask('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
  }

  /** The texts that a quick fix would leave, by path. */
  textsAfter({ edit }) {
    const files =
      edit.documentChanges?.map((each) => [each.textDocument.uri, each.edits]) ??
      Object.entries(edit.changes);
    return Object.fromEntries(
      files.map(([uri, edits]) => [
        this.pathOf(uri),
        TextDocument.applyEdits(this.#documentOf(this.pathOf(uri)), edits),
      ]),
    );
  }

  /** Waits for the server's messages until the condition holds. */
  async until(condition) {
    while (!condition()) await new Promise((resolve) => (this.#onMessage = resolve));
    // The rest of what was sent with it comes before this answer.
    await this.ask('no/such/request').catch(() => undefined);
  }

  get diagnostics() {
    return [...this.#published.values()].flatMap(({ uri, diagnostics }) =>
      diagnostics.map((each) => ({ uri, ...each })),
    );
  }

  /** Each diagnostic as its rule and location, once every open file has been checked as it is now. */
  async findings() {
    await this.until(() =>
      [...this.#texts].every(([path, { version }]) => this.#published.get(path)?.version === version),
    );
    return this.diagnostics.map((each) => `${each.code} ${this.show(each)}`).sort();
  }
}
