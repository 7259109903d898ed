import type { Client } from './client.js';
import { ifExists } from './failure.js';

async function compare({ octokit, repository }: Client, base: string, head: string, size: number, page = 1) {
  const range = { basehead: `${base}...${head}`, per_page: size, page };
  return (await octokit.repos.compareCommitsWithBasehead({ ...repository, ...range })).data;
}

export const mergeBaseOnGitHub = async (client: Client, base: string, head: string): Promise<string> =>
  (await compare(client, base, head, 1)).merge_base_commit.sha;

/** As `git merge-base --all`. GitHub names only one, but each is a parent of a commit that only the head has. */
export async function mergeBasesOnGitHub(client: Client, base: string, head: string): Promise<string[]> {
  const { commits, total_commits: total, merge_base_commit: named } = await compare(client, base, head, 100);
  for (let page = 2; page <= Math.ceil(total / 100); page++)
    commits.push(...(await compare(client, base, head, 100, page)).commits);
  const candidates = new Set([named, ...commits.flatMap(({ parents }) => parents)].map(({ sha }) => sha));
  for (const { sha } of commits) candidates.delete(sha);

  for (const later of candidates)
    for (const other of candidates) {
      const isOpen = other !== later && other !== named.sha;
      if (isOpen && (await ifExists(mergeBaseOnGitHub(client, later, other))) === other)
        candidates.delete(other);
    }
  return [...candidates];
}
