import type { Feature } from '#shared/runtime';
import { TimeZoneRulesResolver } from './time-zone.resolver.js';

export const timeZones: Feature = { resolvers: [TimeZoneRulesResolver] };
