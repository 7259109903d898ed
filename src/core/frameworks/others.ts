import type { Code } from '../calls/code.js';
import { cached } from '../multimap.js';
import { isBuiltinClass } from '../php/builtin-classes.js';
import type { Container, Endpoint } from '../project/container.js';
import { type Framework, type Trigger, wordsIn } from './framework.js';

const MAGIC_METHOD = /^__(?!construct)/;
const PHP_HOOKS: Record<string, RegExp> = {
  ArrayAccess: /^offset(?:get|set|exists|unset)$/,
  Countable: /^count$/,
  Iterator: /^(?:current|key|next|rewind|valid)$/,
  IteratorAggregate: /^getiterator$/,
  JsonSerializable: /^jsonserialize$/,
  Serializable: /^(?:un)?serialize$/,
};
// People add methods of their own to these, and their hooks are listed by name.
const OPEN_BASE = new RegExp(
  String.raw`^(?:Illuminate|Livewire)\\.*(?:Model|Pivot|User|Request|Resource|Notification|Mailable|ServiceProvider|Component|Form|Should\w+|Rule|Factory|Seeder|Facade|Builder|able)$` +
    '|(?:Controller|Repository|Exception|Event|Command|Collection)$',
);

/** Whether it extends or implements a class of a dependency, which will then call those of its methods that nothing else does. */
export const servesDependency = (holder: Container, code: Code): boolean =>
  cached(code.once(knownServers), holder, () => hasForeignBase(holder, code));

const knownServers = () => new Map<Container, boolean>();

function hasForeignBase(holder: Container, code: Code): boolean {
  const foreign = code
    .lineageOf(holder)
    .flatMap(({ declared }) => [declared?.parent ?? [], declared?.interfaces ?? []].flat())
    .filter((name) => !isBuiltinClass(name) && !code.classNamed(name, holder.source)?.source.isOwn);
  return foreign.length > 0 && !foreign.some((name) => OPEN_BASE.test(name));
}

function triggersOf({ key = '' }: Endpoint, holder: Container, code: Code): Trigger[] {
  const isPhpHook = (name: string) => Object.hasOwn(PHP_HOOKS, name) && PHP_HOOKS[name]?.test(key);
  if (MAGIC_METHOD.test(key) || code.ancestorsOf(holder).some(isPhpHook))
    return [{ signal: holder, kind: 'may call' }];
  return key !== '__construct' && servesDependency(holder, code)
    ? [{ signal: holder, kind: 'runs', isFallback: true }]
    : [];
}

/** The frameworks of which only the base classes are known, and PHP itself. */
export const others: Framework = {
  testBases: wordsIn(String.raw`
    Prophecy\ phpmock\ Codeception\ Yoast\PHPUnitPolyfills\ Yoast\WPTestUtils\ Spatie\Snapshots\ JMac\Testing\
    Drupal\Tests\UnitTestCase Drupal\Tests\BrowserTestBase Drupal\KernelTests\KernelTestBase
    Drupal\KernelTests\Core\Entity\EntityKernelTestBase Drupal\FunctionalJavascriptTests\WebDriverTestBase
    Cake\TestSuite\ CodeIgniter\Test\ Laminas\Test\ Tempest\Framework\Testing\ TYPO3\TestingFramework\
    SilverStripe\Dev\ Magento\TestFramework\TestCase\AbstractController Magento\TestFramework\TestCase\WebapiAbstract
    WP_Mock\Tools\ WP_UnitTestCase`),
  inheritedMethods: wordsIn('count getcode getmessage jsonserialize offsetget'),
  triggersOf,
};
