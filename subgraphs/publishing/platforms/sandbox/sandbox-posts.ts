import { randomUUID } from 'node:crypto';
import { type Database, jsonb, sql } from '#shared/database';
import { isId, required } from '#shared/errors';
import type { OutgoingMedia, Step } from '../adapter.js';

export interface SandboxPost {
  handle: string;
  text: string;
  media: Pick<OutgoingMedia, 'kind' | 'publicUrl' | 'altText'>[];
  createdAt: Date;
}

/** Stores a step once, however often its key is sent, and returns its id. */
export async function storeStep(db: Database, step: Step, handle: string): Promise<string> {
  const media = step.media.map(({ kind, publicUrl, altText }) => ({ kind, publicUrl, altText }));
  // A person who confirms a delivery may give any text as its id.
  const rootId = step.root && isId(step.root.externalId) ? step.root.externalId : null;
  const stored = await db.row<{ id: string }>(sql`
    insert into publishing.sandbox_post (id, step_key, root_id, handle, text, media)
    values (
      ${randomUUID()}, ${step.key},
      ${rootId},
      ${handle}, ${step.text}, ${jsonb(media)})
    on conflict (step_key) do update set step_key = excluded.step_key
    returning id`);
  return required(stored, 'the stored post').id;
}

export async function findStep(db: Database, step: Step): Promise<string | null> {
  const stored = await db.row<{ id: string }>(
    sql`select id from publishing.sandbox_post where step_key = ${step.key}`,
  );
  return stored?.id ?? null;
}

/** A post, then its replies. */
export function readConversation(db: Database, id: string): Promise<SandboxPost[]> {
  return db.rows(sql`
    select handle, text, media, created_at from publishing.sandbox_post
    where id = ${id} or root_id = ${id} order by created_at`);
}
