// Moves upcoming posts when a release brings newer zone rules.
//
// Each post records the release of the rules that made its instant, and a process touches only
// posts whose release is older than its own. There is no flag that says "done" for the whole
// installation, because it could be wrong: during a rolling upgrade an old process goes on making
// posts by the old rules, and a restore brings back old rows. Instead, a job looks for such posts at
// every start and every minute. When an old process gets that job, it finds nothing, so no post moves
// back. A post is read and written under its lock, so it moves once however many workers try.
import { z } from 'zod';
import type { Database } from '#shared/database';
import { defineJob, enqueueAll, jobRequest } from '#shared/jobs';
import type { Logger } from '#shared/logging';
import type { Context } from '#shared/runtime';
import { ZONE_RULES_VERSION } from '#shared/time';
import {
  applyZoneMoves,
  changesInstant,
  underCurrentZoneRules,
  type ZoneMove,
} from '../posts/index.js';
import { followZoneRulesInQueue } from '../queues/index.js';
import { findCompaniesWithOutdatedPosts } from './outdated-posts.cross-company.queries.js';
import { findQueuesWithOutdatedPosts, lockOutdatedPosts } from './outdated-posts.queries.js';

const BATCH_SIZE = 500;

export const findOutdatedJob = defineJob('find-outdated-zone-rules', z.object({}));
export const followZoneRulesJob = defineJob('follow-zone-rules', z.object({}));

export async function findOutdatedTimes({ db }: Context): Promise<void> {
  const companies = await findCompaniesWithOutdatedPosts(db);
  await enqueueAll(
    db,
    companies.map(({ companyId }) =>
      jobRequest(followZoneRulesJob, {}, { companyId, key: companyId }),
    ),
  );
}

export async function followZoneRules({ db, log }: Context): Promise<void> {
  // Queues come first. Opening one deletes the rows of posts that have left it, and only then does
  // the second step find those posts.
  for (const { queueId } of await findQueuesWithOutdatedPosts(db))
    logMoves(log, await followZoneRulesInQueue(db, queueId));

  let moves: ZoneMove[];
  do {
    moves = await db.atomically(moveBatch);
    logMoves(log, moves);
  } while (moves.length === BATCH_SIZE);
}

async function moveBatch(tx: Database): Promise<ZoneMove[]> {
  const posts = await lockOutdatedPosts(tx, BATCH_SIZE);
  const moves = posts.map((post) => underCurrentZoneRules(post, tx.clock.now()));
  await applyZoneMoves(tx, moves);
  return moves;
}

function logMoves(log: Logger, moves: ZoneMove[]): void {
  for (const move of moves) {
    const { scheduledAt: to, ...rest } = move;
    const fields = { ...rest, to, zoneRules: ZONE_RULES_VERSION };
    if (changesInstant(move)) log.info(fields, 'A post moved, because its zone has new rules.');
    else if (move.localTime === null)
      log.warn(fields, 'A post cannot follow the new rules of its zone, and keeps its time.');
  }
}
