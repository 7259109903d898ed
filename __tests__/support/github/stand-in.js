// A stand-in for GitHub: HTTP on loopback over a real bare repository, refusing what GitHub is documented to refuse.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { checkRoutes } from './checks.js';
import { Clock } from './clock.js';
import { commentRoutes } from './comments.js';
import { gitDataRoutes } from './git-data.js';
import { pullRoutes } from './pulls.js';
import { refRoutes } from './refs.js';
import { Refusal, refuseUnless } from './refusal.js';
import { Repository } from './repository.js';
import { ACCOUNTS } from './tokens.js';

/** From an interceptor: a success whose body breaks off. */
export const CUT_OFF = Symbol('cut off');

const running = [];
afterEach(() => {
  const problems = running.splice(0).flatMap((github) => github.stop());
  if (problems.length > 0) throw new Error(problems.join('\n'));
});

export class StandIn {
  repository = new Repository();
  clock = new Clock();
  /** `{ method, path, token, params, status }` of each. */
  requests = [];
  checks = [];
  pulls = [];
  /** `{ id, pull, author, body }` of each, the oldest first. */
  comments = [];
  labels = [];
  /** The `push` runs that the API's pushes have started. The workflow's own token starts none. */
  pushRuns = [];
  signedCommits = new Set();
  /** Branches that take only signed commits. */
  signedBranches = [];
  /** Branches that may be neither created nor moved. */
  protectedBranches = [];
  /** Branches that may be neither force-pushed nor deleted. */
  appendOnlyBranches = [];
  refusalByRules = 'Repository rule violations found';
  filesWithoutPatch = [];
  mayOpenPullRequests = true;
  mostTreeEntries = 100_000;
  #server;
  #crashes = [];
  #interceptors = [];
  #routes = Object.entries({
    ...refRoutes(this),
    ...gitDataRoutes(this),
    ...checkRoutes(this),
    ...pullRoutes(this),
    ...commentRoutes(this),
  });

  /** `apiPath` is `/api/v3` on Enterprise Server. */
  static async start(apiPath = '') {
    const github = new StandIn();
    const server = createServer((request, response) => github.#serve(request, response)).listen(
      0,
      '127.0.0.1',
    );
    github.#server = server;
    running.push(github);
    await once(server, 'listening');
    github.serverUrl = `http://127.0.0.1:${server.address().port}`;
    github.apiUrl = github.serverUrl + apiPath;
    return github;
  }

  /** Returns what has to fail the test: a fault that never fired proves nothing. */
  stop() {
    this.#server.close().closeAllConnections();
    running.splice(0, Infinity, ...running.filter((other) => other !== this));
    const idle = this.#interceptors.filter(({ fired, times }) => fired < (times === Infinity ? 1 : times));
    return [
      ...idle.map(
        ({ pattern, fired }) => `The interceptor for ${pattern} ran ${fired} times, which is too few.`,
      ),
      ...this.#crashes.map((error) => `The stand-in crashed: ${error.stack}`),
    ];
  }

  /** "502 POST /check-runs" for each request that failed, but for a look at what is not there. */
  get failures() {
    return this.requests
      .filter(({ status }) => status === 'cut off' || (status >= 400 && status !== 404))
      .map(({ status, method, path }) => `${status} ${method} ${path}`);
  }

  /** The writes that are not a check run's. */
  get deliveries() {
    return this.writes.filter(({ path }) => !path.startsWith('/check-runs'));
  }

  /** Each name's conclusion. Of a commit's check runs with one name, GitHub shows only the latest. */
  checksShownOn(sha) {
    const runs = this.checks.filter((run) => run.head_sha === sha);
    return Object.fromEntries(runs.map(({ name, conclusion }) => [name, conclusion]));
  }

  /** Dependabot stops rebasing a branch once somebody else commits to it. */
  isRebasedByDependabot(branch) {
    return this.repository.log(branch, 'main').every(({ author }) => author === 'dependabot[bot]');
  }

  get writes() {
    return this.requests.filter(({ method }) => method !== 'GET');
  }

  addPull(fields) {
    this.pulls.push({ number: this.pulls.length + 1, state: 'open', reviews: [], ...fields });
    return this.pulls.at(-1);
  }

  /** Puts `handler(proceed)` in place of the next `times` requests that match "METHOD /path". The test fails if they do not come. */
  intercept(pattern, handler, times = 1) {
    this.#interceptors.push({ pattern, handler, times, fired: 0 });
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.serverUrl);
    const body = (await buffer(request)).toString();
    const call = { method: request.method };
    const reply = (status, answer, headers) => {
      call.status = status;
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(answer));
    };
    const graphql = `${this.apiUrl.replace(/\/v3$/, '')}/graphql`;
    const prefix =
      url.href === graphql ? graphql.slice(0, -'/graphql'.length) : `${this.apiUrl}/repos/acme/shop`;
    // Git without credentials ends here.
    if (!url.href.startsWith(prefix)) return reply(404, { message: 'Not Found' });

    const path = decodeURIComponent((url.origin + url.pathname).slice(prefix.length));
    const token = request.headers.authorization?.split(' ')[1];
    Object.assign(call, {
      path,
      token,
      params: body ? JSON.parse(body) : Object.fromEntries(url.searchParams),
    });
    this.requests.push(call);
    try {
      const interceptor = this.#interceptors.find(
        ({ pattern, times, fired }) => fired < times && pattern.test(`${call.method} ${path}`),
      );
      if (interceptor) interceptor.fired++;
      const answer = interceptor ? interceptor.handler(() => this.#route(call)) : this.#route(call);
      if (answer === CUT_OFF) {
        call.status = 'cut off';
        return response
          .writeHead(200, { 'content-type': 'application/json', 'content-length': 99 })
          .write('{"sha', () => response.destroy());
      }
      if (call.method !== 'GET' || !Array.isArray(answer))
        return reply(answer ? (call.method === 'POST' ? 201 : 200) : 204, answer);

      const [page, size] = [Number(call.params.page ?? 1), Math.min(call.params.per_page ?? 30, 100)];
      url.searchParams.set('page', page + 1);
      return reply(
        200,
        answer.slice((page - 1) * size, page * size),
        answer.length > page * size ? { link: `<${url}>; rel="next"` } : {},
      );
    } catch (error) {
      if (!(error instanceof Refusal)) this.#crashes.push(error);
      return reply(error.status ?? 400, { message: error.message }, error.headers);
    }
  }

  #route({ method, path, token, params }) {
    const account = ACCOUNTS[token];
    refuseUnless(account, 'Bad credentials', 401);
    for (const [route, handler] of this.#routes) {
      const [scope, verb, pattern] = route.split(' ');
      const match = verb === method && new RegExp(`^${pattern}$`).exec(path);
      if (!match) continue;
      refuseUnless(
        method === 'GET' || scope === 'any' || account.writes.includes(scope),
        `Resource not accessible by ${account.kind === 'pat' ? 'personal access token' : 'integration'}`,
        403,
      );
      return handler(match.slice(1), params, account);
    }
    throw new Refusal(404, 'Not Found');
  }
}
