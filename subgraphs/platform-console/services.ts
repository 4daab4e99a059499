import type { Actor, Member } from '#shared/contracts';
import type { Context, Feature, Runtime } from '#shared/runtime';
import { AccessTokens } from './identity/sessions/access-tokens.js';

/** What the platform console keeps for the life of a process. */
export interface ConsoleServices {
  accessTokens: AccessTokens;
}

export function createServices(runtime: Runtime): ConsoleServices {
  return {
    accessTokens: new AccessTokens(runtime.keyring),
  };
}

export type ConsoleFeature = Feature<ConsoleServices>;
export type ConsoleContext<Who extends Actor | null = Actor | null> = Context<ConsoleServices, Who>;
export type MemberContext = ConsoleContext<Member>;
