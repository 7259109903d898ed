import { type Bytes, foldCase } from '../bytes.js';
import { append } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import { fileNameOf } from '../project/file-set.js';
import { classNameOfPath, type Layout } from '../project/layout.js';
import { containerId, isPlainlySame } from './match.js';
import { type FileStep, type Step, type Version, versionsIn } from './step.js';

/** A computation that yields the file versions that it needs next, so that many can share one read. */
export type Search<Value> = Generator<Version[], Value, void>;

/** A method, test or class, in the last step that still had it under its name. */
export interface LastSeen<Item> {
  /** The step's position, 0 being the newest. */
  index: number;
  step: Step;
  old: Item;
}

interface FileEdit {
  index: number;
  step: Step;
  file: FileStep;
}

const fileKeyOf = (path: string): string => foldCase(classNameOfPath(fileNameOf(path)));

/** Steps, newest first, with an index of the files that each changes. */
export class Timeline {
  private readonly byFileName = new Map<string, FileEdit[]>();

  constructor(
    steps: Step[],
    private readonly layout: Layout,
  ) {
    steps.forEach((step, index) => {
      for (const file of step.files) {
        const inMemory = versionsIn([file]).filter(({ id }) => id === undefined);
        // A class need not be in a file of its name, so a file that is in memory is listed under its classes too.
        const names = inMemory
          .flatMap((version) => step.containersIn(version))
          .map(({ name }) => foldCase(shortName(name)));
        for (const key of new Set([fileKeyOf(file.path), ...names]))
          append(this.byFileName, key, { index, step, file });
      }
    });
  }

  /** The changes to the files that may declare these classes, newest first. */
  *changesTo(classNames: Bytes[], paths: string[] = []): Search<FileEdit[]> {
    const keys = new Set([...classNames.map((name) => foldCase(shortName(name))), ...paths.map(fileKeyOf)]);
    const entries = [...keys]
      .flatMap((key) => this.byFileName.get(key) ?? [])
      .sort((a, b) => a.index - b.index);
    yield versionsIn(entries.map(({ file }) => file));
    return entries;
  }

  /** The first of the entries in which an endpoint that `pick` finds was renamed, moved or deleted. */
  *lastSeen(
    entries: FileEdit[],
    pick: (container: Container) => Endpoint | undefined,
  ): Search<LastSeen<Endpoint> | undefined> {
    for (const { index, step, file } of entries) {
      for (const container of step.containersIn(file.before)) {
        const old = pick(container);
        if (!old) continue;
        const same = this.findIn(step, file.after, old);
        if (same && isPlainlySame(old, same)) continue;
        yield versionsIn(step.files);
        const { endpoints } = step.matches;
        const now = endpoints.get(old)?.endpoint;
        if (endpoints.has(old) && !(now && this.hasSameName(old, now))) return { index, step, old };
      }
    }
    return undefined;
  }

  /** The first of the entries in which a class that `isWanted` was renamed or deleted. */
  *classLastSeen(
    entries: FileEdit[],
    isWanted: (container: Container) => boolean,
  ): Search<LastSeen<Container> | undefined> {
    for (const { index, step, file } of entries) {
      const old = step.containersIn(file.before).find(isWanted);
      if (!old || step.containersIn(file.after).some(isWanted)) continue;
      yield versionsIn(step.files);
      if (step.matches.containers.has(old)) return { index, step, old };
    }
    return undefined;
  }

  /** The changes to a class's file after the step at `index`, oldest first. */
  *changesAfter(index: number, { name, source }: Container): Search<FileEdit[]> {
    return (yield* this.changesTo([name], [source.path])).filter((entry) => entry.index < index).reverse();
  }

  /** The method or test of the same name in one version of a file. */
  findIn(step: Step, version: Version | undefined, like: Endpoint): Endpoint | undefined {
    const container = step.containersIn(version).find((each) => this.isSameClass(each, like.container));
    return container?.endpoints.find(({ key }) => key === like.key);
  }

  isSameClass(one: Container, other: Container): boolean {
    return containerId(one, this.layout) === containerId(other, this.layout);
  }

  hasSameName(one: Endpoint, other: Endpoint): boolean {
    return one.key === other.key && this.isSameClass(one.container, other.container);
  }
}
