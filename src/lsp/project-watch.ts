import { join } from 'node:path';
import {
  type Connection,
  type Diagnostic,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { explain } from '../core/input-error.js';
import { printable } from '../output/printable.js';
import { diagnosticsOf } from './diagnostics.js';
import { LiveProject } from './live-project.js';
import { PacedTask } from './paced-task.js';
import type { Place } from './roots.js';

// In milliseconds. A check waits for a pause in the typing, and a large project is looked at less often.
const pauseBeforeCheck = (lastCheck: number) => Math.min(Math.max(100, lastCheck), 500);
const pauseBetweenLooks = (cost: number) => Math.min(Math.max(1000, 50 * cost), 10_000);
const PAUSE_AFTER_HINT = 50;

export interface WatchOptions {
  connection: Connection;
  /** False for a file that another open project reports on. */
  owns: (file: string) => boolean;
  onChecked: () => void;
}

/** Keeps the editor's diagnostics for one project up to date. */
export class ProjectWatch {
  readonly project: LiveProject;
  private readonly checks = new PacedTask(() => this.check(), pauseBeforeCheck);
  private readonly looks = new PacedTask(
    () => this.lookAtDisk(),
    () => pauseBetweenLooks(this.project.refreshCost),
  );
  /** What the editor was last told of each file. */
  private published = new Map<string, string>();
  private isFailing = false;
  private isClosed = false;

  constructor(
    { root, editorRoot }: Place,
    private readonly options: WatchOptions,
  ) {
    this.project = new LiveProject(root, editorRoot, () => {
      this.checks.schedule();
    });
    this.looks.schedule();
  }

  /** The editor has reason to think that the disk has changed. */
  lookSoon(): void {
    this.looks.schedule(PAUSE_AFTER_HINT);
  }

  close(): void {
    this.checks.stop();
    this.looks.stop();
    this.publish([]);
    this.isClosed = true;
  }

  private async lookAtDisk(): Promise<void> {
    // First, so that a hint that comes during the look is not put off.
    this.looks.schedule();
    await this.project.refresh();
  }

  private async check(): Promise<void> {
    const { project, options } = this;
    try {
      const view = await project.view();
      const byPath = await diagnosticsOf(view);
      if (!project.isCurrent(view)) return;
      const paths = [...new Set([...byPath.keys(), ...view.openFiles.keys()])];
      this.publish(
        paths
          .filter((path) => options.owns(join(project.root, path)))
          .map((path) => ({
            uri: view.uriOf(path),
            version: view.openFiles.get(path)?.version,
            diagnostics: byPath.get(path) ?? [],
          })),
      );
      this.isFailing = false;
    } catch (error) {
      this.publish([]);
      this.reportFailure(error);
    }
    if (!this.isClosed) options.onChecked();
  }

  private publish(files: { uri: string; version: number | undefined; diagnostics: Diagnostic[] }[]): void {
    if (this.isClosed) return;
    const { connection } = this.options;
    const earlier = this.published;
    this.published = new Map(files.map((file) => [file.uri, JSON.stringify(file)]));
    // These first: a file that was opened may now have another spelling of its URI.
    for (const uri of earlier.keys())
      if (!this.published.has(uri)) void connection.sendDiagnostics({ uri, diagnostics: [] });
    for (const file of files)
      if (earlier.get(file.uri) !== this.published.get(file.uri)) void connection.sendDiagnostics(file);
  }

  /** With no word of it, a project that cannot be read would look free of findings. */
  private reportFailure(error: unknown): void {
    if (this.isFailing || this.isClosed) return;
    this.isFailing = true;
    const text = printable(`testlink cannot check ${this.project.root}: ${explain(error)}`);
    // VS Code makes a link, even to a command, of [text](target) in a message.
    const message = text.replaceAll('](', '] (');
    void this.options.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    });
  }
}
