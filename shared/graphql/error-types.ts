import { type ClassType, Field, ID, Int, InterfaceType, ObjectType } from 'type-graphql';
import type { Platform, Usage } from '#shared/contracts';
import {
  AuthError,
  ConfigError,
  ConflictError,
  type DomainError,
  EntitlementError,
  ForbiddenError,
  NotFoundError,
  PlatformError,
  RateLimitError,
  TimeoutError,
  ValidationError,
} from '#shared/errors';
import { PlatformEnum, Shareable, UsageType } from './common-types.js';

@InterfaceType('DomainError', {
  description: 'An expected failure. Every error in a result union has these fields.',
  // type-graphql's metadata is global, and would add every implementation to every subgraph.
  autoRegisterImplementations: false,
})
abstract class DomainErrorType {
  @Field(() => String, { description: 'The name of the type, as in VALIDATION_ERROR.' })
  code!: string;
  @Field(() => String, { description: 'What happened, and what to do about it.' }) message!: string;
  @Field(() => ID, { description: "Finds this request in Crier's log." }) requestId!: string;
}

function ErrorType(name: string, description: string): ClassDecorator {
  return (target) => {
    Shareable()(target);
    ObjectType(name, { description, implements: DomainErrorType })(target);
  };
}

@Shareable()
@ObjectType('ValidationIssue')
export class ValidationIssueType {
  @Field(() => [String], { description: 'From the input object or argument down to the field.' })
  path!: string[];
  @Field(() => String, { description: 'For programs, such as TOO_LONG.' }) code!: string;
  @Field(() => String) message!: string;
}

@ErrorType('ValidationError', 'The input has faults. Nothing was changed.')
class ValidationErrorType extends DomainErrorType {
  @Field(() => [ValidationIssueType]) issues!: ValidationIssueType[];
}

@ErrorType('NotFoundError', 'No such record exists in your company.')
class NotFoundErrorType extends DomainErrorType {
  @Field(() => String, { description: 'The name of the type, such as Post.' }) resource!: string;
}

@ErrorType('AuthError', 'The password or token is wrong, or no longer valid.')
class AuthErrorType extends DomainErrorType {}

@ErrorType('ForbiddenError', "Your role or your key's scopes do not allow this.")
class ForbiddenErrorType extends DomainErrorType {}

@ErrorType('ConflictError', 'The present state does not allow this.')
class ConflictErrorType extends DomainErrorType {
  @Field(() => String, { description: 'For programs, such as STALE_VERSION or NAME_TAKEN.' })
  reason!: string;
}

@ErrorType('RateLimitError', 'Too many calls, to Crier or to a platform.')
class RateLimitErrorType extends DomainErrorType {
  @Field(() => Int) retryAfterSeconds!: number;
}

@ErrorType('PlatformError', 'A social network refused or failed.')
class PlatformErrorType extends DomainErrorType {
  @Field(() => PlatformEnum) platform!: Platform;
  @Field(() => Boolean, { description: 'Whether the same call may work later.' })
  retryable!: boolean;
}

@ErrorType('TimeoutError', 'Another server did not answer in time.')
class TimeoutErrorType extends DomainErrorType {}

@ErrorType('ConfigError', 'The operator has not set up something that this action needs.')
class ConfigErrorType extends DomainErrorType {
  @Field(() => String, { description: 'The environment variable to set.' }) setting!: string;
}

@ErrorType('EntitlementError', "The company's package lacks the feature, or its limit is used up.")
class EntitlementErrorType extends DomainErrorType {
  @Field(() => ID) feature!: string;
  @Field(() => UsageType, { nullable: true }) usage!: Usage | null;
}

export type DomainErrorClass = new (...parameters: never[]) => DomainError;

export const ERROR_TYPES = new Map<DomainErrorClass, ClassType>([
  [ValidationError, ValidationErrorType],
  [NotFoundError, NotFoundErrorType],
  [AuthError, AuthErrorType],
  [ForbiddenError, ForbiddenErrorType],
  [ConflictError, ConflictErrorType],
  [RateLimitError, RateLimitErrorType],
  [PlatformError, PlatformErrorType],
  [TimeoutError, TimeoutErrorType],
  [ConfigError, ConfigErrorType],
  [EntitlementError, EntitlementErrorType],
]);
