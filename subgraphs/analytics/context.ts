import type { Member } from '#shared/contracts';
import type { Context, Feature } from '#shared/runtime';

// Analytics keeps nothing in the process, so it has no services.
export type AnalyticsFeature = Feature<null>;
export type AnalyticsContext = Context<null>;
export type MemberContext = Context<null, Member>;
