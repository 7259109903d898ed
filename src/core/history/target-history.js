import { targetKey } from '../links/reference.js';
export const NO_HISTORIES = new Map();
/** Two packages of a monorepo may each have a test of one name. */
export function historyKeyOf({ layout }, { from, target }) {
    return `${layout.packageOf(from.container.source.path).folder}\0${targetKey(target)}`;
}
