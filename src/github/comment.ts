// One comment on a pull request, which later runs find again and edit.
import { createHash } from 'node:crypto';
import type { Client } from './client.js';
import { ifExists } from './failure.js';

// GitHub takes 65,536. The rest is for the mark.
export const COMMENT_BYTES = 65_400;
const WORKFLOW_AUTHOR = 'github-actions[bot]';

export interface Comment {
  pull: number;
  /** Tells this job's comment from another's. */
  job: string;
  text: string;
  /** A new comment notifies everybody, and an edit nobody. */
  mayCreate: boolean;
}

export async function syncComment(client: Client, { pull, job, text, mayCreate }: Comment): Promise<void> {
  const { octokit, repository } = client;
  const mark = `<!-- testlink comment ${createHash('sha256').update(job).digest('hex').slice(0, 16)} -->`;
  const body = `${mark}\n${text.trimEnd()}`;
  const find = () => ownComments(client, pull, mark);
  let found = await find();
  if (found.length === 0 && mayCreate) {
    await client.retryWithReadBack<unknown>(
      () => octokit.issues.createComment({ ...repository, issue_number: pull, body }),
      async () => (await find())[0],
    );
    // A run at the same time, or a request that landed long after its 502, may have made another.
    found = await find();
  }
  const [first, ...copies] = found;
  if (first && first.body !== body)
    await client.retryWithReadBack(() =>
      octokit.issues.updateComment({ ...repository, comment_id: first.id, body }),
    );
  for (const { id } of copies)
    await client.retryWithReadBack(() =>
      ifExists(octokit.issues.deleteComment({ ...repository, comment_id: id })),
    );
}

/** The oldest first. Anybody can copy the mark, so the author counts too. */
async function ownComments(client: Client, pull: number, mark: string) {
  const { octokit, repository } = client;
  const query = { ...repository, issue_number: pull, per_page: 100 };
  const comments = await octokit.paginate(octokit.issues.listComments, query);
  const marked = comments.filter(({ body }) => body?.startsWith(mark));
  const isKnown = marked.every(({ user }) => user?.login === WORKFLOW_AUTHOR);
  const authors = isKnown ? [WORKFLOW_AUTHOR] : [WORKFLOW_AUTHOR, await loginOf(client)];
  return marked.filter(({ user }) => user && authors.includes(user.login));
}

/** Through GraphQL, because `GET /user` refuses an App's token. */
async function loginOf(client: Client): Promise<string> {
  const ask = () => client.octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }');
  return (await client.retryWithReadBack(ask)).viewer.login;
}
