// A stand-in for GitHub: HTTP on loopback over a real bare repository, refusing what GitHub is documented to refuse.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { checkRoutes } from './checks.js';
import { gitDataRoutes } from './git-data.js';
import { pullRoutes } from './pulls.js';
import { Refusal, refuseUnless } from './refusal.js';
import { Repository } from './repository.js';

/** What each token may write. All may read. */
export const TOKENS = { write: 'ghs_all0secret', readOnly: 'ghs_read0secret', push: 'ghp_push0secret' };
const WRITES = {
  [TOKENS.write]: ['checks', 'contents', 'pull-requests'],
  [TOKENS.readOnly]: [],
  [TOKENS.push]: ['contents', 'pull-requests'],
};

/** From an interceptor: a success whose body breaks off. */
export const CUT_OFF = Symbol('cut off');

const running = [];
afterEach(() => {
  for (const server of running.splice(0)) server.close().closeAllConnections();
});

export class StandIn {
  repository = new Repository();
  requests = [];
  checks = [];
  pulls = [];
  protectedBranches = [];
  refusalByRules = 'Repository rule violations found';
  filesWithoutPatch = [];
  mayOpenPullRequests = true;
  mostTreeEntries = 100_000;
  #interceptors = [];
  #routes = Object.entries({ ...gitDataRoutes(this), ...checkRoutes(this), ...pullRoutes(this) });

  /** `apiPath` is `/api/v3` on Enterprise Server. */
  static async start(apiPath = '') {
    const github = new StandIn();
    const server = createServer((request, response) => github.#serve(request, response)).listen(
      0,
      '127.0.0.1',
    );
    running.push(server);
    await once(server, 'listening');
    github.serverUrl = `http://127.0.0.1:${server.address().port}`;
    github.apiUrl = github.serverUrl + apiPath;
    return github;
  }

  get writes() {
    return this.requests.filter(({ method }) => method !== 'GET');
  }

  addPull(fields) {
    this.pulls.push({ number: this.pulls.length + 1, state: 'open', reviews: [], ...fields });
    return this.pulls.at(-1);
  }

  /** Puts `handler(proceed)` in place of the next `times` requests that match "METHOD /path". */
  intercept(pattern, handler, times = 1) {
    this.#interceptors.push({ pattern, handler, times });
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.serverUrl);
    const body = (await buffer(request)).toString();
    const reply = (status, answer, headers) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(answer));
    const prefix = `${this.apiUrl}/repos/acme/shop`;
    // Git without credentials ends here.
    if (!url.href.startsWith(prefix)) return reply(404, { message: 'Not Found' });

    const path = decodeURIComponent((url.origin + url.pathname).slice(prefix.length));
    const token = request.headers.authorization?.split(' ')[1];
    const call = {
      method: request.method,
      path,
      token,
      params: body ? JSON.parse(body) : Object.fromEntries(url.searchParams),
    };
    this.requests.push(call);
    try {
      const interceptor = this.#interceptors.find(
        ({ pattern, times }) => times > 0 && pattern.test(`${call.method} ${path}`),
      );
      if (interceptor) interceptor.times--;
      const answer = interceptor ? interceptor.handler(() => this.#route(call)) : this.#route(call);
      if (answer === CUT_OFF)
        return response
          .writeHead(200, { 'content-type': 'application/json', 'content-length': 99 })
          .write('{"sha', () => response.destroy());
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
      return reply(error.status ?? 400, { message: error.message }, error.headers);
    }
  }

  #route({ method, path, token, params }) {
    refuseUnless(WRITES[token], 'Bad credentials', 401);
    for (const [route, handler] of this.#routes) {
      const [scope, verb, pattern] = route.split(' ');
      const match = verb === method && new RegExp(`^${pattern}$`).exec(path);
      if (!match) continue;
      refuseUnless(
        method === 'GET' || WRITES[token].includes(scope),
        'Resource not accessible by integration',
        403,
      );
      return handler(match.slice(1), params);
    }
    throw new Refusal(404, 'Not Found');
  }
}
