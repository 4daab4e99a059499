import type { z } from 'zod';
import type { Actor, Caller, findOperation } from '#shared/contracts';
import { type Database, given, newId, type Sql, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { OperationManifest, PersistedOperation } from './manifest.types.js';
import type { CheckedOperation } from './read-manifest.js';

// The operator's manifests have no company, so these queries name their owner themselves.

const COLUMNS = sql`id, company_id, company_id is null as is_global, client_name, operation_count,
  created_at, last_used_at, retired_at`;

function ownedBy(companyId: string | null): Sql {
  return companyId === null ? sql`company_id is null` : sql`company_id = ${companyId}`;
}

/** An operator sees every manifest, to learn what an upgrade would break. */
function visibleTo({ isOperator, companyId }: Actor): Sql {
  return isOperator ? sql`true` : sql`company_id = ${companyId}`;
}

export function listManifests(
  db: Database,
  actor: Actor,
  { everyCompany, limit, after }: { everyCompany: boolean; limit: number; after: string | null },
): Promise<OperationManifest[]> {
  const own = actor.isOperator
    ? sql`company_id is null or company_id = ${actor.companyId}`
    : sql`true`;
  return db.acrossCompanies.rows(sql`
    select ${COLUMNS} from console.operation_manifest
    where ${visibleTo(actor)} and (${everyCompany ? sql`true` : own}) ${given(after, (id) => sql`and id < ${id}`)}
    order by id desc limit ${limit}`);
}

export function findManifest(
  db: Database,
  actor: Actor,
  id: string,
): Promise<OperationManifest | null> {
  return db.acrossCompanies.row(sql`
    select ${COLUMNS} from console.operation_manifest where id = ${id} and ${visibleTo(actor)}`);
}

/** For a manifest that the caller may see. */
export function listOperations(
  db: Database,
  manifestId: string,
  { limit, after }: { limit: number; after: string | null },
): Promise<PersistedOperation[]> {
  return db.acrossCompanies.rows(sql`
    select id, name, type, body from console.persisted_operation
    where manifest_id = ${manifestId} ${given(after, (id) => sql`and id > ${id}`)}
    order by id limit ${limit}`);
}

export interface NewManifest {
  companyId: string | null;
  clientName: string;
  contentHash: string;
  operations: CheckedOperation[];
}

export function findSameManifest(
  tx: Database,
  manifest: NewManifest,
): Promise<OperationManifest | null> {
  return tx.acrossCompanies.row(sql`
    select ${COLUMNS} from console.operation_manifest
    where ${ownedBy(manifest.companyId)} and client_name = ${manifest.clientName}
      and content_hash = ${manifest.contentHash} and retired_at is null`);
}

/** An id that its owner has given to another text, in any manifest, retired or not. */
export async function findChangedId(
  tx: Database,
  { companyId, operations }: NewManifest,
): Promise<string | null> {
  const found = await tx.acrossCompanies.row<{ id: string }>(sql`
    select id from console.persisted_operation
    join unnest(${operations.map(({ id }) => id)}::text[], ${operations.map(({ bodyHash }) => bodyHash)}::text[])
      as uploaded (id, new_hash) using (id)
    where ${ownedBy(companyId)} and body_hash <> new_hash limit 1`);
  return found?.id ?? null;
}

export async function insertManifest(
  tx: Database,
  manifest: NewManifest,
): Promise<OperationManifest> {
  const { companyId, clientName, contentHash, operations } = manifest;
  const id = newId();
  const inserted = await tx.acrossCompanies.row<OperationManifest>(sql`
    insert into console.operation_manifest (id, company_id, client_name, operation_count, content_hash)
    values (${id}, ${companyId}, ${clientName}, ${operations.length}, ${contentHash})
    returning ${COLUMNS}`);
  await tx.acrossCompanies.execute(sql`
    insert into console.persisted_operation (manifest_id, company_id, id, name, type, body, body_hash)
    select ${id}, ${companyId}, * from json_to_recordset(${JSON.stringify(operations)})
      as operation (id text, name text, type text, body text, "bodyHash" text)`);
  return required(inserted, 'the new manifest');
}

/** Null if it was retired already. */
export function markRetired(tx: Database, id: string): Promise<OperationManifest | null> {
  return tx.acrossCompanies.row(sql`
    update console.operation_manifest set retired_at = now() where id = ${id} and retired_at is null
    returning ${COLUMNS}`);
}

/** Also notes the use, on each manifest that could have served it: any of them may be the client's. */
export async function findOperationText(
  db: Database,
  { actor, companyId }: Caller,
  question: z.output<typeof findOperation.input>,
): Promise<string | null> {
  const usable = actor?.persistedOnly
    ? sql`operation.company_id = ${companyId}
        ${given(actor.persistedOnly.clientName, (name) => sql`and manifest.client_name = ${name}`)}`
    : sql`(operation.company_id = ${companyId} or operation.company_id is null)`;
  const id = 'id' in question ? question.id : null;
  const hash = 'id' in question ? question.id : question.textHash;
  const found = await db.acrossCompanies.row<{ body: string }>(sql`
    with matching as (
      select operation.* from console.persisted_operation operation
      join console.operation_manifest manifest on manifest.id = operation.manifest_id
      where (operation.id = ${id} or operation.body_hash = ${hash}) and manifest.retired_at is null and ${usable}
    ), chosen as (
      select body, body_hash from matching order by company_id nulls first, id = ${id} desc limit 1
    ), noted as (
      update console.operation_manifest set last_used_at = now()
      where id in (
        select id from console.operation_manifest
        where id in (select manifest_id from matching join chosen using (body_hash))
          and (last_used_at is null or last_used_at < now() - interval '1 minute')
        for update skip locked)
    )
    select body from chosen`);
  return found?.body ?? null;
}
