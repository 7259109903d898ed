// The Composer packages that let the markers load when the project's tests run.
import { readConfiguration } from './composer.js';
import type { Endpoint } from './container.js';
import { isPhpFile } from './file-set.js';
import type { Project } from './project.js';

export const PEST_PACKAGE = 'testflowlabs/testlink';
const ATTRIBUTES_PACKAGE = 'testflowlabs/test-attributes';

export const INSTALL_FOR_PEST = `composer require --dev ${PEST_PACKAGE}`;
const INSTALL_FOR_ATTRIBUTES = `composer require ${ATTRIBUTES_PACKAGE}`;

/** Whether the file's own package, or the root, requires it or is it. */
function isRequired({ layout }: Project, name: string, path: string): boolean {
  return [layout.root, layout.packageOf(path)].some(
    (owner) => owner.name === name || owner.requires.includes(name),
  );
}

/** Whether Pest would fail a test in this file that calls `links()`. */
export const lacksPestPackage = (project: Project, path: string): boolean =>
  isRequired(project, 'pestphp/pest', path) && !isRequired(project, PEST_PACKAGE, path);

/** What has to be installed for new markers on these methods and tests. */
export function installCommandsFor(project: Project, endpoints: Endpoint[]): string[] {
  const lacks = (type: string, name: string) =>
    endpoints.some(
      ({ node, container }) => node.type === type && !isRequired(project, name, container.source.path),
    );
  return [
    lacks('method', ATTRIBUTES_PACKAGE) && INSTALL_FOR_ATTRIBUTES,
    lacks('pest', PEST_PACKAGE) && INSTALL_FOR_PEST,
  ].filter((line) => line !== false);
}

/** After `convert`, the commands that set the style, and remove the packages if no marker needs them any more. */
export function commandsAfterConversion(
  project: Project,
  to: string | undefined,
  isComplete: boolean,
): string[] {
  const { keys, configuredStyle, isExcluded } = project.settings;
  const setting =
    to === 'none'
      ? keys.length > 0 && isComplete && 'composer config --unset extra.testlink'
      : configuredStyle !== to && `composer config extra.testlink.style ${to ?? ''}`;
  const { requires, devRequires } = project.layout.root;
  // An excluded file may still have markers.
  const isUnused =
    to !== 'attributes' &&
    isComplete &&
    !project.files.paths.some((path) => isPhpFile(path) && isExcluded(path));
  const remove = (name: string) =>
    isUnused &&
    requires.includes(name) &&
    `composer remove ${devRequires.includes(name) ? '--dev ' : ''}${name}`;
  // The lock holds a hash of `extra`, and "composer validate" fails until that is renewed.
  return [
    setting,
    setting && readConfiguration(project.files, 'composer.lock') !== undefined && 'composer update --lock',
    remove(PEST_PACKAGE),
    remove(ATTRIBUTES_PACKAGE),
  ].filter((line) => line !== false);
}
