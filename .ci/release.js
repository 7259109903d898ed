// The release workflow's decisions. `check` prints the tag to publish, or fails; `move-major-tag` follows it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { version, homepage } = JSON.parse(readFileSync('package.json', 'utf8'));
const tag = `v${version}`;
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();

function refuse(message) {
  console.error(message);
  process.exit(1);
}

/** The commit of each `vX.Y.Z` on GitHub. An annotated tag's commit comes second, and wins. */
function releases() {
  const lines = git('ls-remote', '--tags', 'origin').matchAll(
    /^(\w+)\trefs\/tags\/(v\d+\.\d+\.\d+)(?:\^\{\})?$/gm,
  );
  return new Map(Array.from(lines, ([, commit, name]) => [name, commit]));
}

function check() {
  const home = `${process.env.GITHUB_SERVER_URL}/${process.env.GITHUB_REPOSITORY}`;
  if (homepage?.toLowerCase() !== home.toLowerCase())
    refuse(`Set "homepage" in package.json to ${home}, and bundle again. Findings link to the rules there.`);
  if (!/^\d+\.\d+\.\d+$/.test(version)) refuse(`The version in package.json is ${version}. Use X.Y.Z.`);
  if (releases().has(tag)) refuse(`${tag} exists already. Raise the version in package.json.`);
  console.log(tag);
}

function moveMajorTag() {
  const [major] = tag.split('.');
  const all = releases();
  if (!all.has(tag)) refuse(`${tag} is not published.`);
  const latest = [...all.keys()]
    .filter((name) => name.startsWith(`${major}.`))
    .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }))
    .at(-1);
  if (latest !== tag) console.log(`${major} stays where it is, as ${latest} is newer.`);
  else git('push', '--quiet', '--force', 'origin', `${all.get(tag)}:refs/tags/${major}`);
}

const commands = { check, 'move-major-tag': moveMajorTag };
(commands[process.argv[2]] ?? (() => refuse(`Give one of: ${Object.keys(commands).join(', ')}.`)))();
