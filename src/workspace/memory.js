// Below this, the extra collections would cost time and save little.
const MANY_FILES = 20_000;
/** V8 lets its heap grow to several times what is alive before it collects. In a large project that is gigabytes. */
export async function limitHeapGrowth({ paths }) {
    if (paths.length < MANY_FILES)
        return;
    const { setFlagsFromString } = await import(/* webpackIgnore: true */ 'node:v8');
    setFlagsFromString('--heap-growing-percent=10');
}
