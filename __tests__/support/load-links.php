<?php

// Loads the files of a test project, and reports its links as PHP itself evaluates them.

final class Recorder
{
    public static array $links = [];
    public static array $groups = [];
    public static string $file = '';

    public function __construct(private ?string $owner = null) {}

    public function __get(string $property): self
    {
        return $this;
    }

    public function __call(string $call, array $targets): self
    {
        $role = match (strtolower($call)) { 'links' => 'links', 'linksandcovers' => 'covers', default => null };
        if ($role !== null && $this->owner !== null) {
            foreach ($targets as $target) {
                self::add($this->owner, $role, $target);
            }
        }

        return $this;
    }

    public static function add(string $owner, string $role, string $target): void
    {
        self::$links[] = base64_encode("$owner $role ".ltrim($target, '\\'));
    }
}

function test(string $description, ?Closure $closure = null): Recorder
{
    return new Recorder(Recorder::$file.'::'.implode(' > ', [...Recorder::$groups, $description]));
}

function it(string $description, ?Closure $closure = null): Recorder
{
    return test($description);
}

function describe(string $description, Closure $tests): Recorder
{
    Recorder::$groups[] = $description;
    $tests();
    array_pop(Recorder::$groups);

    return new Recorder();
}

function reportLinks(string $root, array $paths): void
{
    error_reporting(E_ALL);
    set_error_handler(fn ($level, $message, $file, $line) => throw new Exception("$message in $file:$line"));
    class_alias(get_class(new class {}), 'PHPUnit\Framework\TestCase');
    spl_autoload_register(function (string $class) use ($root, $paths) {
        foreach ($paths as $path) {
            if (str_ends_with($path, '/'.basename(strtr($class, '\\', '/')).'.php')) {
                require_once "$root/$path";
            }
        }
    });

    $builtIn = [...get_declared_classes(), ...get_declared_traits(), ...get_declared_interfaces()];
    ob_start();
    foreach ($paths as Recorder::$file) {
        (fn () => require_once $root.'/'.Recorder::$file)();
    }
    ob_end_clean();

    $roles = ['testedby' => 'tested-by', 'links' => 'links', 'linksandcovers' => 'covers'];
    foreach (array_diff([...get_declared_classes(), ...get_declared_traits(), ...get_declared_interfaces()], $builtIn) as $name) {
        $class = new ReflectionClass($name);
        foreach ($class->getMethods() as $method) {
            if ($method->class !== $name || $method->getFileName() !== $class->getFileName()) {
                continue;
            }
            foreach ($method->getAttributes() as $attribute) {
                [$namespace, $short] = explode('\\testingattributes\\', strtolower($attribute->getName())) + ['', ''];
                if ($namespace !== 'testflowlabs') {
                    continue;
                }
                $given = $attribute->getArguments();
                $member = $given[1] ?? $given['testMethod'] ?? $given['method'] ?? null;
                $target = ($given[0] ?? $given['testClass'] ?? $given['class']).($member === null ? '' : "::$member");
                Recorder::add("$name::$method->name", $roles[$short], $target);
            }
            foreach (preg_split('/\r?\n/', substr((string) $method->getDocComment(), 3, -2)) as $line) {
                if (str_starts_with($tag = ltrim($line, " \t*"), '@see \\')) {
                    Recorder::add("$name::$method->name", 'see', rtrim(substr($tag, 5), " \t"));
                }
            }
        }
    }
    echo json_encode(Recorder::$links);
}
