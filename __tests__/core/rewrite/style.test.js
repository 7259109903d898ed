import { Project } from '../../../src/core/project/project.js';
import { Style } from '../../../src/core/rewrite/style.js';
import { fileSetOf } from '../../support/core.js';
import { times } from '../../support/php-source.js';

const PATH = 'src/Own.php';

/** The style for a file with this code, in a project with files of the `others`. */
function styleOf(code, others = [], { committed, ...files } = {}) {
  const all = Object.fromEntries(
    others.map((text, index) => [`src/Other${1000 + index}.php`, `<?php\n${text}`]),
  );
  const project = Project.open(fileSetOf({ ...all, ...files, [PATH]: `<?php\n${code}` }), { exclude: [] });
  return new Style(project, project.sourceAt(PATH), committed && fileSetOf(committed));
}

const [SPACED, TIGHT] = ['$a . $b;', '$a.$b;'];

describe('a habit', () => {
  test("is the file's before it is the project's", () => {
    expect(styleOf(SPACED, [TIGHT, TIGHT]).dot).toBe(' . ');
    expect(styleOf(TIGHT, [SPACED, SPACED]).dot).toBe('.');
  });

  test("is the project's where the file is undecided", () => {
    expect(styleOf(SPACED + TIGHT, [SPACED, SPACED, TIGHT, '', '']).dot).toBe(' . ');
    expect(styleOf(SPACED + TIGHT, [SPACED, TIGHT, TIGHT]).dot).toBe('.');
  });

  test('is told from an even spread of the files of a large project', () => {
    const others = times(599, (index) => (index % 3 === 0 ? SPACED : TIGHT));
    expect(styleOf('', others).dot).toBe(' . ');
  });
});

describe('spaces around the dot are not judged by', () => {
  test.each([
    ['a number', '1.5 + 1. + .5;'],
    ['a number after a name', '[.5];'],
    ['a spread', 'f(...$a);'],
    ['an assignment', '$a.= $b;'],
    ['a dot that ends its line', '$a.\n$b;'],
    ['a dot that begins its line', '$a\n. $b;'],
    ['a dot that is lined up', '$a   . $b;'],
    ['what follows the code', '__halt_compiler(); $a.$b;'],
    ['a broken file', "$a.$b; '"],
  ])('%s', (_, code) => {
    expect([styleOf(code, [SPACED]).dot, styleOf(code, [TIGHT]).dot]).toEqual([' . ', '.']);
  });
});

/** What the code alone shows: undefined if the project's other files decide. */
function shownBy(code, habitOf, [yes, no]) {
  const [one, other] = [yes, no].map((model) => habitOf(styleOf(code, [model])));
  return one === other ? one : undefined;
}

describe('an empty line between kinds of imports', () => {
  const MODELS = ['use A;\n\nuse function b;', 'use A;\nuse function b;'];

  test.each([
    [MODELS[0], true],
    [MODELS[1], false],
    ['use A;\r\n \t\r\nuse  CONST B;', true],
    ['use function a;\nuse const B;', false],
    ['use function a;\nuse FUNCTION b;', undefined],
    ['use A;\nuse functional\\B;', undefined],
    ['use A;\n\nuse B;\nuse function c;\n\necho 1;', false],
  ])('in %j is %s', (code, shown) => {
    expect(shownBy(code, (style) => style.separatesImports, MODELS)).toBe(shown);
  });
});

describe('imports that are sorted by length', () => {
  const MODELS = ['use Z;\nuse Aa;', 'use Aa;\nuse Z;'];

  test.each([
    [MODELS[0], true],
    [MODELS[1], false],
    ['use A;\nuse Bb;', undefined],
    ['use Zz;\nuse A;', undefined],
    ['use Z;\nuse Aa;\nuse const B;\nuse function a;', true],
  ])('in %j are %s', (code, shown) => {
    expect(shownBy(code, (style) => style.sortsImportsByLength, MODELS)).toBe(shown);
  });

  test('are not assumed', () => expect(styleOf('').sortsImportsByLength).toBe(false));
});

describe('the place of @see', () => {
  const doc = (...rows) => `/**\n${rows.map((row) => `     * ${row}\n`).join('')}     */\n`;
  const MODELS = [doc('@see a', '', '@return b'), doc('@return b', '@see a')];

  test.each([
    [MODELS[0], true, true],
    [MODELS[1], false, false],
    [doc('@see a b', '@param c'), true, false],
    [doc('@throws a b', '', '@see c'), false, true],
    [doc('@see a b', '@throws c').replaceAll('\n', '\r\n'), true, false],
    [doc('@param a b', '@see c').replaceAll('\n', '\r\n'), false, false],
    [doc('@see a') + doc('@return b'), undefined, undefined],
    [`${doc('@see a')}/* * @return b */`, undefined, undefined],
    [doc('@see a', '@parameters b'), undefined, undefined],
  ])('in %j is first: %s, and apart: %s', (code, isFirst, isApart) => {
    expect(shownBy(code, (style) => style.putsSeeFirst, MODELS)).toBe(isFirst);
    expect(shownBy(code, (style) => style.separatesTags, MODELS)).toBe(isApart);
  });
});
