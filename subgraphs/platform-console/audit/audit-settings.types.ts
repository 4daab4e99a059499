import { Field, InputType, Int, ObjectType } from 'type-graphql';

@ObjectType()
export class AuditSettings {
  @Field(() => Int, { description: 'Older entries are deleted, once a day.' })
  retentionDays!: number;
}

@InputType()
export class UpdateAuditSettingsInput {
  @Field(() => Int, { description: '30 to 365.' }) retentionDays!: number;
}
