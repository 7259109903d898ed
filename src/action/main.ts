import { action } from './action.js';

await action();
