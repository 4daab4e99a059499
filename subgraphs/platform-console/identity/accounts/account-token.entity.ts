import { Entity, type Opt } from '@mikro-orm/core';
import { Column, KeyColumn, newId } from '#shared/database';

export type TokenPurpose = 'passwordReset' | 'emailVerification';

@Entity({ schema: 'console', tableName: 'account_token' })
export class AccountTokenEntity {
  @KeyColumn() id: Opt<string> = newId();
  @Column('uuid') userId!: string;
  @Column('text') purpose!: TokenPurpose;
  @Column('text') tokenHash!: string;
  /** It went to the user's inbox alone, so using it proves the address. */
  @Column('boolean') isMailed!: boolean;
  @Column('timestamptz') expiresAt!: Date;
}
