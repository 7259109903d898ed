// The changed files that are neither PHP nor a template.
import { utf8Bytes } from '../bytes.js';
import type { CallGraph } from '../call-graph/call-graph.js';
import type { Part } from '../call-graph/parts.js';
import { fileNameOf } from '../project/file-set.js';

const DOCUMENTATION =
  /^docs?\/|\.(?:md|markdown|rst|adoc)$|(?:^|\/)(?:README|LICEN[CS]E|CHANGELOG|CONTRIBUTING|AUTHORS|NOTICE)(?:\.txt)?$/i;
const FRONT_END =
  /\.(?:s?css|sass|less|styl|[cm]?[jt]sx?|vue|svelte|map|woff2?|ttf|eot|ico)$|(?:^|\/)(?:package(?:-lock)?\.json|yarn\.lock|pnpm-\w+\.yaml|bun\.lockb?|[jt]sconfig[\w.]*\.json)$|^(?:public|assets)\/.*\.(?:png|jpe?g|gif|svg|webp)$/;
const TOOLS =
  /(?:^|\/)\.(?:git\w*|editorconfig|idea|vscode|devcontainer|circleci|husky|npmrc|nvmrc|(?:gitlab-ci|travis|styleci|eslint|prettier|stylelint|babel|browserslist)[\w.-]*)(?:\/|$)/;
// Code may read all the files of such a folder, without naming any.
const FIXTURE =
  /(?:^|\/)tests?\/(?!.*\.(?:test|spec)\.\w+$)|^(?!docs?\/)(?:.*\/)?(?:resources|templates)\/.*\.(?:md|markdown)$/i;

/** Whether PHP reads it only if the code names it. */
export const isForOthers = (file: string): boolean =>
  TOOLS.test(file) || ((DOCUMENTATION.test(file) || FRONT_END.test(file)) && !FIXTURE.test(file));

/** The parts with a string that is the file's path, or its end. */
export function partsNaming(graph: CallGraph, file: string): Part[] {
  const [path, name] = [`/${utf8Bytes(file)}`, utf8Bytes(fileNameOf(file))];
  const isPath = (written: string) =>
    written.endsWith(name) && path.endsWith(`/${written.replace(/^(?:\.*\/)+/, '')}`);
  const pathsIn = (token: string) =>
    token.includes(name) ? (token.match(/[\w./@\x80-\xff-]+(?=['"])/g) ?? []) : [];
  return graph.partsWith(name).filter((part) => part.tokens().flatMap(pathsIn).some(isPath));
}
