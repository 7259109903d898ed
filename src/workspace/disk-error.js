import { messageOf } from '../core/input-error.js';
/** "permission denied", from Node's "EACCES: permission denied, open '/some/path'". */
export const reasonFor = (error) => messageOf(error).replace(/^E[A-Z]+: ([^,]*),.*$/s, '$1');
