// Base classes and traits that are known to declare no tests. Any other may be a shared suite, such as
// Symfony Mailer's TransportFactoryTestCase, whose tests its subclasses inherit.
import type { Bytes } from '../bytes.js';
import { longestPrefix } from './layout.js';

const PREFIXES = String.raw`
  PHPUnit\ PHPUnit_ Pest\ Mockery\ Prophecy\ phpmock\ Codeception\ Yoast\PHPUnitPolyfills\ Yoast\WPTestUtils\
  Illuminate\ Laravel\ Orchestra\Testbench\ Livewire\ LaravelZero\ Spatie\Snapshots\ JMac\Testing\
  Symfony\Bundle\FrameworkBundle\Test\ Symfony\Bridge\PhpUnit\ Symfony\Component\Panther\
  Symfony\Component\Form\Test\ Symfony\Component\Validator\Test\ Symfony\Component\VarDumper\Test\
  Symfony\Component\Clock\Test\ Symfony\UX\LiveComponent\Test\ Symfony\UX\TwigComponent\Test\ ApiPlatform\Symfony\Bundle\Test\ Zenstruck\ Liip\FunctionalTestBundle\
  Drupal\Tests\UnitTestCase Drupal\Tests\BrowserTestBase Drupal\KernelTests\KernelTestBase
  Drupal\KernelTests\Core\Entity\EntityKernelTestBase Drupal\FunctionalJavascriptTests\WebDriverTestBase
  Cake\TestSuite\ CodeIgniter\Test\ Laminas\Test\ Tempest\Framework\Testing\ TYPO3\TestingFramework\
  SilverStripe\Dev\ Magento\TestFramework\TestCase\AbstractController Magento\TestFramework\TestCase\WebapiAbstract
  WP_Mock\Tools\ WP_UnitTestCase`
  .trim()
  .toLowerCase()
  .split(/\s+/);

export const declaresNoTests = (className: Bytes): boolean => longestPrefix(className, PREFIXES) > 0;
