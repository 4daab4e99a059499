import type { Feature } from '#shared/runtime';
import { PlatformInfoResolver } from './platform-info.resolver.js';
import { adaptersService, PLATFORM_DEFINITIONS } from './registry.js';

export type {
  Connection,
  Credentials,
  LookUpResult,
  Measured,
  OutgoingMedia,
  PlatformAdapter,
  PlatformData,
  PublishedPost,
  Session,
  Step,
} from './adapter.js';
export type {
  ContentRules,
  ImageFormat,
  ImageRules,
  MediaRules,
  PartRole,
  Range,
  VideoRules,
} from './content-rules.js';
export { errorOfFault } from './fault-errors.js';
export { type Fault, fault, type PlatformResult } from './fault.js';
export type { OAuthClient, OAuthFlow } from './oauth-flow.js';
export { PlatformHttp } from './platform-http.js';
export { adaptersService, definitionOf, PLATFORM_DEFINITIONS } from './registry.js';

export const platforms: Feature = {
  needs: [adaptersService],
  resolvers: [PlatformInfoResolver],
  routes: PLATFORM_DEFINITIONS.flatMap(({ routes = [] }) => routes),
};
