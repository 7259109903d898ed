// `npm run bundle`.
import { build } from './bundles.js';

await build();
