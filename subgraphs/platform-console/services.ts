import type { Actor, Member } from '#shared/contracts';
import type { Context, Feature, Runtime } from '#shared/runtime';
import { createIdentityServices, type IdentityServices } from './identity/identity-services.js';

/** What the platform console keeps for the life of a process. */
export type ConsoleServices = IdentityServices;

export function createServices(runtime: Runtime): ConsoleServices {
  return {
    ...createIdentityServices(runtime),
  };
}

export type ConsoleFeature = Feature<ConsoleServices>;
export type ConsoleContext<Who extends Actor | null = Actor | null> = Context<ConsoleServices, Who>;
export type MemberContext = ConsoleContext<Member>;
