import type { Actor, Member } from '#shared/contracts';
import { concurrencyOf, FairShares } from '#shared/jobs';
import { Mailer } from '#shared/mail';
import type { Context, Feature, Runtime } from '#shared/runtime';
import { Breakers } from './channels/breakers.js';
import { readReturnAddresses } from './channels/oauth/return-address.js';
import {
  createDeliveryBatches,
  type DeliveryBatches,
} from './delivery/sending/delivery-batches.js';
import { createDeliveryMetrics, type DeliveryMetrics } from './delivery/delivery-metrics.js';
import { createMediaServices, type MediaServices } from './media/media-services.js';
import { type AdapterOf, createAdapters } from './platforms/registry.js';

/** What publishing keeps for the life of a process. */
export interface PublishingServices {
  adapterOf: AdapterOf;
  breakers: Breakers;
  deliveryBatches: DeliveryBatches;
  fairShares: FairShares;
  notificationShares: FairShares;
  deliveryMetrics: DeliveryMetrics;
  mailer: Mailer;
  media: MediaServices;
  oauthReturnUrls: string[];
}

export function createServices(runtime: Runtime): PublishingServices {
  const breakers = new Breakers();
  return {
    adapterOf: createAdapters(runtime),
    breakers,
    deliveryBatches: createDeliveryBatches(runtime),
    fairShares: new FairShares(concurrencyOf('delivery')),
    notificationShares: new FairShares(concurrencyOf('outbound')),
    deliveryMetrics: createDeliveryMetrics(runtime, breakers),
    mailer: new Mailer(runtime),
    media: createMediaServices(runtime),
    oauthReturnUrls: readReturnAddresses(runtime.environment, runtime.publicUrl),
  };
}

export type PublishingFeature = Feature<PublishingServices>;
export type PublishingContext<Who extends Actor | null = Actor | null> = Context<
  PublishingServices,
  Who
>;
export type MemberContext = PublishingContext<Member>;
