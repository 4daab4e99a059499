import { Entity, type Opt } from '@mikro-orm/core';
import { Column, ForeignKey, KeyColumn } from '#shared/database';
import { StoredFileEntity } from '../files/stored-file.entity.js';
import { MediaEntity } from '../library/media.entity.js';
import type { MediaFacts } from '../media-facts.js';

const nullable = { nullable: true };

/**
 * A copy of a piece of media that was converted to fit one set of a platform's rules. It has either
 * a `file` with its `facts`, or a `failure` that says why the conversion did not work.
 */
@Entity({ schema: 'publishing', tableName: 'rendition' })
export class RenditionEntity {
  @ForeignKey(() => MediaEntity, { primary: true, onDelete: 'cascade' }) mediaId!: string;
  @KeyColumn('text') rulesHash!: string;
  @Column('uuid') companyId!: string;
  @ForeignKey(() => StoredFileEntity, nullable) file!: string | null;
  @Column('jsonb', nullable) facts!: MediaFacts | null;
  @Column('text', nullable) failure!: string | null;
  @Column('timestamptz', { defaultRaw: 'now()' }) createdAt!: Opt<Date>;
}
