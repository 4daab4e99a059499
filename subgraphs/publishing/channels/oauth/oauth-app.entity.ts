import { Entity } from '@mikro-orm/core';
import type { Platform } from '#shared/contracts';
import { Column, KeyColumn } from '#shared/database';

/** Crier's app on one server of a platform such as Mastodon. All companies share it. */
@Entity({ schema: 'publishing', tableName: 'oauth_app' })
export class OAuthAppEntity {
  @KeyColumn('text') platform!: Platform;
  @KeyColumn('text') serverUrl!: string;
  @KeyColumn('text') redirectUri!: string;
  @Column('text') sealedRegistration!: string;
}
