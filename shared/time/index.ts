export * from './conversions.js';
export { timeZoneSchema } from './time-zone-schema.js';
export { canonicalZoneName, rulesOf, ZONE_NAMES, ZONE_RULES_VERSION } from './zone-data.js';
