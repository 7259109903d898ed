import type { Code } from '../calls/code.js';
import { cached } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container } from '../project/container.js';
import { fileNameOf } from '../project/file-set.js';
import { isRunnableTest, neverRuns } from '../project/test-methods.js';

/** Says from which files a test runs: its own, and those of the classes and Pest files that inherit it. */
export class TestRunners {
  private readonly heirs = new Map<Container, Container[]>();

  constructor(private readonly code: Code) {}

  filesThatRun(container: Container): string[] {
    return this.heirsOf(container)
      .filter((heir) => this.canRun(heir))
      .map(({ source }) => source.path);
  }

  /** It, and the test classes and Pest files that descend from it. */
  heirsOf(container: Container): Container[] {
    return cached(this.heirs, container, () => {
      const { project, resolver } = this.code;
      const heirs = new Set([container]);
      for (const { name, declared } of heirs) {
        // Only a file that has the name can inherit from the class, or a Pest file that Pest.php binds to it.
        const naming = declared
          ? project.sources.filter(
              (source) => source.side === 'test' && source.text.includes(shortName(name)),
            )
          : [];
        const isBound = naming.some(({ path }) => fileNameOf(path) === 'Pest.php');
        for (const source of isBound ? project.sources.filter(({ side }) => side === 'test') : naming)
          for (const other of project.containersIn(source))
            if (resolver.hierarchy.descendsFrom(other, container)) heirs.add(other);
      }
      return [...heirs];
    });
  }

  /** Whether all its tests are still to do or always skipped. */
  isIdle(file: string): boolean {
    const { project } = this.code;
    const source = project.sourceAt(file);
    const tests = (source ? project.containersIn(source) : [])
      .flatMap((container) => this.code.lineageOf(container))
      .flatMap(({ endpoints }) => endpoints.filter(isRunnableTest));
    return tests.length > 0 && tests.every(neverRuns);
  }

  /** PHPUnit warns of an abstract class or one without tests, and Pest.php is no test. */
  canRun(container: Container): boolean {
    const { declared, source, name } = container;
    if (declared?.isAbstract || source.side !== 'test' || fileNameOf(source.path) === 'Pest.php')
      return false;
    const { hasUnknownTests, unlinkableTests } = source.outline;
    const mayHaveUnseenTests = declared
      ? this.code.resolver.hierarchy
          .inheritanceOf(container)
          .gaps.some(({ isInterface, mayDeclareTests }) => !isInterface && mayDeclareTests)
      : hasUnknownTests || unlinkableTests.length > 0;
    return (
      this.code.lineageOf(container).some(({ endpoints }) => endpoints.some(isRunnableTest)) ||
      (mayHaveUnseenTests && /(?:Test|Cest)$/.test(name))
    );
  }
}
