import { z } from 'zod';
import { Api, type ClientOptions, ERROR_MESSAGE } from '../client/api.js';
import { CommandError } from '../command-error.js';
import { printable, say } from '../output.js';

const PAUSED_COMPANIES = `query ($after: String) { pausedCompanies(first: 100, after: $after) {
  nodes { id name pausedAt isPausedByRestore } pageInfo { hasNextPage endCursor } } }`;
const RESUME = `mutation ($ids: [ID!]) { resumeCompanies(ids: $ids) {
  ${ERROR_MESSAGE} ... on BulkResume { resumedCount hasMore } } }`;

const pausedSchema = z.object({
  id: z.string(),
  name: z.string(),
  pausedAt: z.string(),
  isPausedByRestore: z.boolean(),
});
const resumedSchema = z.object({ resumedCount: z.int(), hasMore: z.boolean() });

export default async function resume(
  ids: string[],
  options: ClientOptions & { all?: boolean },
): Promise<void> {
  if (options.all && ids.length > 0)
    throw new CommandError("Give either companies' ids or --all, and not both.");
  const api = Api.from(options, "Set CRIER_OPERATOR_KEY, or give an operator's key with --key.");
  if (options.all || ids.length > 0) {
    const count = await resumeCompanies(api, options.all ? null : ids);
    say(
      `Resumed publishing for ${count} ${count === 1 ? 'company' : 'companies'}. Held posts still wait for a person.`,
    );
  }
  await listPaused(api);
}

async function resumeCompanies(api: Api, ids: string[] | null): Promise<number> {
  for (let count = 0; ;) {
    const { resumedCount, hasMore } = await api.ask(resumedSchema, RESUME, { ids });
    count += resumedCount;
    if (!hasMore) return count;
  }
}

async function listPaused(api: Api): Promise<void> {
  let count = 0;
  for await (const company of api.everyNode(pausedSchema, PAUSED_COMPANIES, {})) {
    const cause = company.isPausedByRestore ? 'a restore' : 'the company';
    say(printable(`${company.id}  paused by ${cause} at ${company.pausedAt}  ${company.name}`));
    count += 1;
  }
  say(
    count === 0
      ? 'No company is paused.'
      : 'To resume companies, give their ids. With --all, Crier resumes those that a restore paused.',
  );
}
