import { columnsOf, COMPANY, type Database, type Sql, sql } from '#shared/database';
import { InternalError } from '#shared/errors';
import { PostEntity } from './post.entity.js';
import { canTransition, POST_TRANSITIONS, type PostTransition } from './post-status.js';

// Only this file writes a post's status. `applyTransition` changes one loaded post, and
// `transitionStatement` changes many posts in SQL. Both follow the table in post-status.ts.

/**
 * The caller must have locked or inserted the post in this transaction.
 * It must also have checked that the status allows this transition.
 */
export function applyTransition(post: PostEntity, transition: PostTransition): void {
  if (!canTransition(post.status, transition))
    throw new InternalError(`A post that is ${post.status} has no transition "${transition}".`);
  Object.assign(post, { status: POST_TRANSITIONS[transition].to });
}

/**
 * The statement that applies a transition to all posts that meet a condition. It leaves a post
 * alone if its status does not allow the transition. It can be part of a larger statement.
 */
export function transitionStatement(transition: PostTransition, condition: Sql): Sql {
  const { from, to } = POST_TRANSITIONS[transition];
  return sql`
    update publishing.post set status = ${to}, updated_at = now()
    where ${condition} and post.status = any(${from.filter((status) => status !== to)})`;
}

export interface Move {
  postId: string;
  /** A time in the future, or null for no time. */
  to: Date | null;
}

export function setTimes(
  tx: Database,
  moves: Move[],
  timeZone: string,
): Promise<Pick<PostEntity, 'id' | 'status' | 'scheduledAt'>[]> {
  return tx.rows(sql`
    update publishing.post
    set scheduled_at = move.time, time_zone = ${timeZone}, is_miss_announced = false, updated_at = now()
    from unnest(${moves.map(({ postId }) => postId)}::uuid[], ${moves.map(({ to }) => to)}::timestamptz[]) as move (id, time)
    where company_id = ${COMPANY} and post.id = move.id
    returning ${columnsOf(PostEntity, ['id', 'status', 'scheduledAt'])}`);
}

export async function transitionPosts(
  tx: Database,
  transition: PostTransition,
  ids: string[],
): Promise<void> {
  if (ids.length === 0) return;
  await tx.execute(
    transitionStatement(transition, sql`company_id = ${COMPANY} and id = any(${ids})`),
  );
}
