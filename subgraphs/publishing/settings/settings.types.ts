import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { enumType } from '#shared/graphql';
import { APPROVAL_POLICIES, type ApprovalPolicy } from './settings.entity.js';

const ApprovalPolicyEnum = enumType('ApprovalPolicy', APPROVAL_POLICIES, {
  meanings: {
    NONE: 'Submitting a post approves it.',
    ANY_REVIEWER: 'A reviewer, admin or owner must approve. The default.',
    ANOTHER_REVIEWER:
      'The same, but not whoever wrote or last edited it, in person or by their API key.',
  },
});

@ObjectType()
export class PublishingSettings {
  @Field(() => ApprovalPolicyEnum)
  approvalPolicy!: ApprovalPolicy;

  @Field(() => Int, { description: 'How long after its time a post may still go out.' })
  maxLatenessMinutes!: number;

  @Field(() => Int, { nullable: true, description: 'Null: retry until it is too late.' })
  maxRetries!: number | null;

  @Field(() => Date, { nullable: true, description: 'Set while all publishing is paused.' })
  pausedAt!: Date | null;

  @Field(() => Date, {
    nullable: true,
    description: 'When Crier was last restored from a backup. It stays set after a resume.',
  })
  restoredAt!: Date | null;

  @Field(() => Date, { nullable: true, description: 'When that backup was taken.' })
  restoredBackupAt!: Date | null;
}

@InputType({ description: 'A field that is left out keeps its value.' })
export class UpdatePublishingSettingsInput {
  @Field(() => ApprovalPolicyEnum, { nullable: true })
  approvalPolicy?: ApprovalPolicy | null;

  @Field(() => Int, { nullable: true, description: '1 to 10,080, which is a week.' })
  maxLatenessMinutes?: number | null;

  @Field(() => Int, { nullable: true, description: '0 to 1,000. Null removes the limit.' })
  maxRetries?: number | null;
}
