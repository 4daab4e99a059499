import { Entity, type Opt } from '@mikro-orm/core';
import { CONTENT_TYPES, type ContentType } from '#shared/contracts';
import { Column, EnumColumn, KeyColumn } from '#shared/database';
import { ActivityEntity } from '../figures/index.js';

const nullable = { nullable: true };

/** The latest figures of one post on one channel, whether Crier published or imported the post. */
@Entity({ schema: 'analytics', tableName: 'post' })
export class PostMetricsEntity extends ActivityEntity {
  @KeyColumn() channelId!: string;
  @KeyColumn('text') externalId!: string;
  @Column('uuid') companyId!: string;
  /** This id and the delivery's are null for an imported post. */
  @Column('uuid', nullable) postId!: string | null;
  @Column('uuid', nullable) deliveryId!: string | null;
  @Column('timestamptz') publishedAt!: Date;
  @EnumColumn(CONTENT_TYPES, nullable) contentType!: ContentType | null;
  @Column('text', nullable) excerpt!: string | null;
  @Column('text', nullable) url!: string | null;
  /** Whether Crier has announced an engagement spike for this post. It does so only once. */
  @Column('boolean') hasSpiked: Opt<boolean> = false;
}
