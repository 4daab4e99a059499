import type { Actor, Member } from '#shared/contracts';
import type { Context, Feature, Runtime } from '#shared/runtime';
import { AccessCache } from './access/access-cache.js';
import { type ChatModel, connectChatModel } from './drafts/chat-model.js';
import { createIdentityServices, type IdentityServices } from './identity/identity-services.js';

/** What the platform console keeps for the life of a process. */
export interface ConsoleServices extends IdentityServices {
  accessCache: AccessCache;
  chatModel: ChatModel | null;
}

export function createServices(runtime: Runtime): ConsoleServices {
  return {
    ...createIdentityServices(runtime),
    accessCache: new AccessCache(runtime),
    chatModel: connectChatModel(runtime),
  };
}

export type ConsoleFeature = Feature<ConsoleServices>;
export type ConsoleContext<Who extends Actor | null = Actor | null> = Context<ConsoleServices, Who>;
export type MemberContext = ConsoleContext<Member>;
