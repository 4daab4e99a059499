import { type Database, sql } from '#shared/database';

export interface LinkedFile {
  companyId: string;
  mimeType: string;
  byteSize: number;
}

/** Whoever has the link may read the file, with no credential and so with no company. */
export function findLinkedFile(db: Database, name: string): Promise<LinkedFile | null> {
  return db.acrossCompanies.row(sql`
    select company_id, mime_type, byte_size from publishing.file where name = ${name} and released_at is null`);
}
