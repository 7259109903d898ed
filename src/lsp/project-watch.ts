import { join } from 'node:path';
import { MessageType, type PublishDiagnosticsParams } from 'vscode-languageserver';
import { explain } from '../core/input-error.js';
import type { Client } from './client.js';
import { diagnosticsOf } from './diagnostics.js';
import { LiveProject } from './live-project.js';
import { PacedTask } from './paced-task.js';
import type { Place } from './roots.js';
import type { View } from './view.js';

// In milliseconds. A check waits for a pause in the typing, and a large project is looked at less often.
const pauseBeforeCheck = (lastCheck: number) => Math.min(Math.max(100, lastCheck), 500);
const pauseBetweenLooks = (cost: number) => Math.min(Math.max(1000, 50 * cost), 10_000);
const pauseBeforeSearch = (lastSearch: number) => Math.min(lastSearch / 2, 1000);
const PAUSE_AFTER_HINT = 50;

export interface WatchOptions {
  client: Client;
  /** False for a file that another open project reports on. */
  owns: (file: string) => boolean;
  onChecked: () => void;
}

/** Keeps the editor's diagnostics and lenses for one project up to date. */
export class ProjectWatch {
  readonly project: LiveProject;
  private readonly checks = new PacedTask(() => this.check(), pauseBeforeCheck);
  private readonly looks = new PacedTask(
    () => this.lookAtDisk(),
    () => pauseBetweenLooks(this.project.refreshCost),
  );
  private readonly searches = new PacedTask(() => this.search(), pauseBeforeSearch);
  /** What the editor was last told of each file. */
  private published = new Map<string, string>();
  /** Calls are followed only in what was checked, and so in a pause in the typing. */
  private checked: View | undefined;
  private isFailing = false;
  private isClosed = false;
  private hasSearchFailed = false;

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

  applySettings(): void {
    if (this.options.client.isLinkedOnly) this.project.calls.clear();
    this.checks.schedule();
  }

  close(): void {
    this.checks.stop();
    this.looks.stop();
    this.searches.stop();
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
      const files = await diagnosticsOf(view, (path) => options.owns(join(project.root, path)));
      if (!project.isCurrent(view)) return;
      this.publish(files);
      this.isFailing = false;
      this.checked = view;
      this.searches.schedule();
    } catch (error) {
      this.publish([]);
      this.reportFailure(error);
    }
    if (!this.isClosed) options.onChecked();
  }

  private async search(): Promise<void> {
    const { project, checked: view } = this;
    const { client, onChecked } = this.options;
    this.checked = undefined;
    if (!view) return;
    try {
      const isWanted = () => project.isCurrent(view) && !this.isClosed && !client.isLinkedOnly;
      // A package's open file is answered by the package.
      const open = [...view.openFiles.keys()].filter((path) => this.options.owns(join(project.root, path)));
      if (isWanted()) await project.calls.run(view.readable.analysis, open, isWanted, onChecked);
    } catch (error) {
      if (!this.hasSearchFailed)
        client.show(
          MessageType.Warning,
          `testlink cannot follow the calls in ${project.root}: ${explain(error)}`,
        );
      this.hasSearchFailed = true;
    }
  }

  private publish(files: PublishDiagnosticsParams[]): void {
    if (this.isClosed) return;
    const { client } = this.options;
    const earlier = this.published;
    this.published = new Map(files.map((file) => [file.uri, JSON.stringify(file)]));
    // These first: a file that was opened may now have another spelling of its URI.
    for (const uri of earlier.keys())
      if (!this.published.has(uri)) client.sendDiagnostics({ uri, diagnostics: [] });
    for (const file of files)
      if (earlier.get(file.uri) !== this.published.get(file.uri)) client.sendDiagnostics(file);
  }

  /** With no word of it, a project that cannot be read would look free of findings. */
  private reportFailure(error: unknown): void {
    if (this.isFailing || this.isClosed) return;
    this.isFailing = true;
    this.options.client.show(
      MessageType.Warning,
      `testlink cannot check ${this.project.root}: ${explain(error)}`,
    );
  }
}
