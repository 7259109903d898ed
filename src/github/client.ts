import { Octokit } from '@octokit/rest';
import { CutOff, isUnclear, RateLimited, rateLimitWait, statusOf } from './failure.js';

const REQUEST_TIMEOUT_MS = 60_000;
const MOST_RATE_LIMIT_WAIT_MS = 180_000;
const RETRY_DELAYS_MS = [500, 2000];
// A write can land some time after its 502, so one look is not enough.
const READ_BACK_DELAYS_MS = [0, 1500, 3000];
// An App's token can be unknown to GitHub for its first seconds.
const NEW_TOKEN_DELAYS_MS = [1000, 2000, 3000];

export interface Repository {
  owner: string;
  repo: string;
}

export interface ClientOptions {
  token: string;
  apiUrl: string;
  repository: Repository;
  fetch: typeof fetch;
  sleep: (milliseconds: number) => Promise<unknown>;
  onWait: (seconds: number) => void;
}

/**
 * Octokit, with retries and waits for rate limits. Its retry plugin would resend any POST and so duplicate reviews and
 * annotations, and its throttling plugin would space a large fix over minutes.
 */
export class Client {
  readonly octokit: Octokit;
  readonly repository: Repository;
  readonly sleep: ClientOptions['sleep'];
  private waited = 0;
  /** After one request has run out of tries, the others get a single one, so that an outage is quick. */
  private isDown = false;
  /** Likewise once a 401 has outlasted its tries. */
  private isTokenRefused = false;

  constructor(private readonly options: ClientOptions) {
    const quiet = () => undefined;
    const timed: typeof fetch = (url, init) =>
      options.fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
    this.repository = options.repository;
    this.sleep = options.sleep;
    this.octokit = new Octokit({
      auth: options.token,
      baseUrl: options.apiUrl,
      userAgent: 'testlink-action',
      request: { fetch: timed },
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
    this.octokit.hook.wrap('request', (request, endpoint) => {
      const send = () => this.waitingOutRefusals(async () => rejectCutOff(await request(endpoint)));
      // Git objects are named by their content, so making one twice is harmless.
      const isRepeatable = endpoint.method === 'GET' || /\/git\/(?:blobs|trees|commits)$/.test(endpoint.url);
      return isRepeatable ? this.retryWithReadBack(send) : send();
    });
  }

  /**
   * Makes a write that must not happen twice. After a failure that leaves its effect unclear,
   * `readBack` looks for it, and only if it is not there is the write sent again.
   */
  async retryWithReadBack<T>(
    write: () => Promise<T>,
    readBack?: () => Promise<T | undefined>,
    isWorthRetrying = isUnclear,
  ): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      try {
        const answer = await write();
        this.isDown = false;
        return answer;
      } catch (error) {
        if (!isWorthRetrying(error)) throw error;
        const delay = this.isDown ? undefined : RETRY_DELAYS_MS[attempt];
        await this.sleep(delay ?? 0);
        for (const pause of readBack ? READ_BACK_DELAYS_MS : []) {
          await this.sleep(pause);
          const found = await readBack?.();
          if (found !== undefined) return found;
        }
        this.isDown = delay === undefined;
        if (this.isDown) throw error;
      }
    }
  }

  /** A rate limit or a 401 means that the request had no effect, so even a write can be sent again. */
  private async waitingOutRefusals<T>(send: () => Promise<T>): Promise<T> {
    const tokenDelays = [...NEW_TOKEN_DELAYS_MS];
    for (;;) {
      try {
        return await send();
      } catch (error) {
        if (statusOf(error) === 401) {
          const delay = this.isTokenRefused ? undefined : tokenDelays.shift();
          this.isTokenRefused = delay === undefined;
          if (delay === undefined) throw error;
          await this.sleep(delay);
          continue;
        }
        const wait = rateLimitWait(error);
        if (wait === undefined) throw error;
        if (this.waited + wait > MOST_RATE_LIMIT_WAIT_MS) throw new RateLimited(wait);
        // Many short waits must end too.
        this.waited += Math.max(wait, 10_000);
        this.options.onWait(Math.ceil(wait / 1000));
        await this.sleep(wait);
      }
    }
  }
}

/** Octokit takes a body that breaks off for an empty success, which would read as "no base tree" or "no comments". */
function rejectCutOff<Response extends { status: number; data: unknown }>(response: Response): Response {
  if (response.status !== 204 && typeof response.data !== 'object') throw new CutOff();
  return response;
}
