import { Field, ObjectType } from 'type-graphql';
import type { Role, Scope } from '#shared/contracts';
import { RoleEnum, ScopeEnum } from '../members/index.js';

@ObjectType({ description: 'Whoever the credential stands for.' })
export class Viewer {
  @Field(() => RoleEnum, { nullable: true }) role!: Role | null;
  @Field(() => [ScopeEnum], { description: "What the role allows, narrowed by a key's scopes." })
  scopes!: Scope[];
  @Field(() => Boolean) isOperator!: boolean;
}
