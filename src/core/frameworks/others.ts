import { type Framework, wordsIn } from './framework.js';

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
};
