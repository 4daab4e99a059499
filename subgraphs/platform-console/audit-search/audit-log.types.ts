import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { connectionType, JsonScalar } from '#shared/graphql';

@ObjectType({ description: 'One change or sign-in. Entries are never edited.' })
export class AuditLog {
  @Field(() => ID) id!: string;
  @Field(() => String, { description: 'Such as CREATE, UPDATE, DELETE or LOGIN.' }) action!: string;
  @Field(() => String, { description: 'The kind of record, such as FeatureFlag.' }) entity!: string;
  @Field(() => ID, { nullable: true }) entityId!: string | null;
  @Field(() => JsonScalar, { nullable: true, description: '`{ before, after }`, without secrets.' })
  details!: unknown;
  @Field(() => String, { nullable: true }) ipAddress!: string | null;
  @Field(() => String, { nullable: true }) userAgent!: string | null;
  @Field(() => ID, { description: 'Shared by the entries and log lines of one request.' })
  requestId!: string;
  @Field(() => Date) createdAt!: Date;
  companyId!: string | null;
  userId!: string | null;
  apiKeyId!: string | null;
}

export const AuditLogConnection = connectionType('AuditLog', () => AuditLog);

@InputType({ description: 'An entry must match every field that is given.' })
export class AuditLogFilter {
  @Field(() => String, {
    nullable: true,
    description: 'Text that the action contains, in any case. At most 200 characters.',
  })
  action?: string | null;
  @Field(() => ID, { nullable: true, description: 'The actor.' }) userId?: string | null;
  @Field(() => ID, { nullable: true }) companyId?: string | null;
  @Field(() => String, { nullable: true, description: 'The whole name, such as FeatureFlag.' })
  entity?: string | null;
  @Field(() => ID, { nullable: true }) entityId?: string | null;
  @Field(() => Date, { nullable: true, description: 'At this time or later.' }) from?: Date | null;
  @Field(() => Date, { nullable: true, description: 'Before this time.' }) to?: Date | null;
}
