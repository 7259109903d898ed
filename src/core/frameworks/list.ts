import type { Bytes } from '../bytes.js';
import type { Framework } from './framework.js';
import { laravel } from './laravel/laravel.js';
import { livewire } from './livewire/livewire.js';
import { mockery } from './mockery/mockery.js';
import { others } from './others.js';
import { pest } from './pest/pest.js';
import { phpunit } from './phpunit/phpunit.js';
import { responses } from './responses.js';
import { symfony } from './symfony/symfony.js';

/** In the order in which they are asked about a call. Each knows its own calls, so all apply to every project. */
export const FRAMEWORKS: Framework[] = [
  responses,
  livewire,
  laravel,
  symfony,
  mockery,
  phpunit,
  pest,
  others,
];

export const COMMON_WORDS = new Set(FRAMEWORKS.flatMap(({ commonWords = [] }) => commonWords));

export const hasRouteAttribute = (lead: Bytes): boolean =>
  FRAMEWORKS.some(({ routeAttribute }) => routeAttribute?.test(lead));
