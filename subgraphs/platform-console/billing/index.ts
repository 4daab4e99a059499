import { type Feature, onJob } from '#shared/runtime';
import { BillingSettingsEntity } from './billing.entity.js';
import { BillingResolver } from './billing.resolver.js';
import { endSubscription, endSubscriptionJob } from './follow-subscriptions.js';
import { webhookRoute } from './webhook-route.js';

export const billing: Feature = {
  entities: [BillingSettingsEntity],
  resolvers: [BillingResolver],
  routes: [webhookRoute],
  jobs: [onJob(endSubscriptionJob, endSubscription)],
};
