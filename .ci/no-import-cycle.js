// An ESLint rule. That of eslint-plugin-import passes over `import type`, and such a circle is as hard to read as any.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const known = new Map();

function importsOf(file, text) {
  if (text !== undefined || !known.has(file)) {
    const { importedFiles } = ts.preProcessFile(text ?? readFileSync(file, 'utf8'));
    const own = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
    const paths = own.map(({ fileName, pos }) => ({
      path: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')),
      pos,
    }));
    known.set(
      file,
      paths.filter(({ path }) => path.endsWith('.ts') && existsSync(path)),
    );
  }
  return known.get(file);
}

/** The shortest chain of imports from one file to another. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const { path } of importsOf(file)) if (!chains.has(path)) chains.set(path, [...chain, path]);
  }
  return undefined;
}

export default {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { path, pos } of importsOf(filename, sourceCode.text)) {
        const chain = chainBetween(path, filename)?.map((file) => relative(context.cwd, file));
        if (chain)
          context.report({
            loc: sourceCode.getLocFromIndex(pos),
            message: `This import leads back here: ${chain.join(' → ')}.`,
          });
      }
    },
  }),
};
