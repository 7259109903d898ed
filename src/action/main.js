import { setTimeout as sleep } from 'node:timers/promises';
import { context } from '@actions/github';
import { action } from './action.js';
await action({ context, sleep });
