import type { Code } from '../calls/code.js';
import { cached } from '../multimap.js';
import type { Container, Endpoint } from '../project/container.js';
import { isNamedLikeTest, isNeverCollected, isTestClass } from '../project/test-files.js';
import { isHookMethod, isRunnableTest, neverRuns } from '../project/test-methods.js';
import type { Heirs } from './heirs.js';
import { isTestPart, type Part } from './parts.js';

const isHookPart = ({ kind, source, endpoint }: Part): boolean =>
  kind === 'hook' || (source.side === 'test' && !!endpoint && isHookMethod(endpoint));

/** Says from which files a test runs: its own, and those of the classes and Pest files that inherit it. */
export class TestRunners {
  private readonly running = new Map<Part, boolean>();
  private readonly hooks = new Map<Part, boolean>();
  private readonly runnable = new Map<Container, boolean>();

  constructor(
    private readonly code: Code,
    private readonly heirs: Heirs,
  ) {}

  filesThatRun(container: Container): string[] {
    return this.heirs
      .of(container)
      .filter((heir) => this.canRun(heir))
      .map(({ source }) => source.path);
  }

  /** Of a test in a trait or an abstract class. Each may give it other objects and URLs. */
  heirsThatRun(part: Part): Container[] {
    const { container } = part;
    const isInherited = container?.declared?.isAbstract === true || container?.declared?.keyword === 'trait';
    return isInherited && isTestPart(part)
      ? this.heirs.of(container).filter((heir) => heir !== container && this.canRun(heir))
      : [];
  }

  /** Whether it is a test that some file runs, and that is neither still to do nor always skipped. */
  runs(part: Part): boolean {
    const { endpoint } = part;
    return cached(
      this.running,
      part,
      () =>
        !!endpoint &&
        isTestPart(part) &&
        !neverRuns(endpoint) &&
        (this.canRun(endpoint.container) || this.filesThatRun(endpoint.container).length > 0),
    );
  }

  /** Whether it runs around the tests of its class or file, without being called by name. */
  isHook(part: Part): boolean {
    return cached(this.hooks, part, isHookPart);
  }

  testsAround({ container, body }: Part): Endpoint[] {
    const range = body?.node.type === 'call' ? body.node.range : undefined;
    return (container ? this.heirs.familyOf(container) : [])
      .flatMap(({ endpoints }) => endpoints.filter(isRunnableTest))
      .filter(({ node }) => !range || (range.start <= node.start && node.end <= range.end));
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
    return cached(this.runnable, container, () => this.hasTestsToRun(container));
  }

  private hasTestsToRun(container: Container): boolean {
    const { declared, source, name } = container;
    if (declared?.isAbstract || source.side !== 'test' || isNeverCollected(source.path)) return false;
    const { hasUnknownTests, unlinkableTests } = source.outline;
    const mayHaveUnseenTests = declared
      ? this.code.resolver.hierarchy
          .inheritanceOf(container)
          .gaps.some(({ isInterface, mayDeclareTests }) => !isInterface && mayDeclareTests)
      : hasUnknownTests || unlinkableTests.length > 0;
    if (declared && !isTestClass(name, !!declared.parent, this.code.ancestorsOf(container))) return false;
    return (
      this.code.lineageOf(container).some(({ endpoints }) => endpoints.some(isRunnableTest)) ||
      (mayHaveUnseenTests && isNamedLikeTest(name))
    );
  }
}
