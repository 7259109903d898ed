// PHP's own classes have no file, so without this a link to one would look like a link to nothing.
const FAMILIES =
  /^(?:Spl|Reflection|DOM|Intl|PDO|Phar|Soap|SQLite3|SimpleXML|XML|OpenSSL|Imagick|Recursive|mysqli)(?:[A-Z_]|$)|^Date(?:Time|Interval|Period|Malformed|Invalid|\w*(?:Error|Exception)$)|^(?:Curl|CURL)(?:\w*Handle|\w*File)$/;

const NAMES = new Set(
  `__PHP_Incomplete_Class AllowDynamicProperties AppendIterator ArgumentCountError ArithmeticError ArrayAccess
  ArrayIterator ArrayObject AssertionError Attribute BackedEnum BadFunctionCallException BadMethodCallException
  CachingIterator CallbackFilterIterator ClosedGeneratorException Closure Collator CompileError Countable
  DeflateContext DelayedTargetValidation Deprecated Directory DirectoryIterator DivisionByZeroError
  DomainException EmptyIterator Error ErrorException Exception FFI Fiber FiberError FilesystemIterator
  FilterIterator finfo GdFont GdImage Generator GlobIterator GMP HashContext ImagickException InfiniteIterator
  InflateContext InternalIterator InvalidArgumentException Iterator IteratorAggregate IteratorIterator
  JsonException JsonSerializable LengthException LibXMLError LimitIterator Locale LogicException Memcached
  MessageFormatter MultipleIterator NoDiscard NoRewindIterator Normalizer NumberFormatter OuterIterator
  OutOfBoundsException OutOfRangeException OverflowException Override ParentIterator ParseError php_user_filter
  PhpToken PropertyHookType RangeException Redis RedisCluster Reflector RegexIterator RequestParseBodyException
  ResourceBundle ReturnTypeWillChange RoundingMode RuntimeException SeekableIterator SensitiveParameter
  SensitiveParameterValue Serializable SessionHandler SessionHandlerInterface SessionIdInterface
  SessionUpdateTimestampHandlerInterface Socket SodiumException Spoofchecker stdClass StreamBucket Stringable
  Throwable Transliterator Traversable TypeError UnderflowException UnexpectedValueException UnhandledMatchError
  UnitEnum ValueError WeakMap WeakReference XSLTProcessor ZipArchive`
    .toLowerCase()
    .split(/\s+/),
);

export function isBuiltinClass(name: string): boolean {
  if (name.includes('\\') || name.endsWith('Test')) return false;
  return NAMES.has(name.toLowerCase()) || FAMILIES.test(name);
}
