import { Batcher, Database } from '#shared/database';
import { defineService, type Runtime } from '#shared/runtime';
import type { EndedDelivery } from '../end-deliveries.cross-company.js';
import { type Claim, claimDeliveries, type ClaimRequest } from './claim.cross-company.js';
import {
  commitIntents,
  type Ending,
  type Intent,
  type Leased,
  recordEnds,
} from './leased-writes.cross-company.js';

/** The three writes that every delivery makes. In a burst, their round trips and commits are most of its cost. */
export interface DeliveryBatches {
  claims: Batcher<ClaimRequest, Claim>;
  intents: Batcher<Leased & { settlingMs: number }, Intent>;
  ends: Batcher<Ending, EndedDelivery>;
}

export const deliveryBatchesService = defineService('delivery batches', createDeliveryBatches);

function createDeliveryBatches({ connections, log }: Runtime): DeliveryBatches {
  const db = new Database(connections, { requestId: 'deliveries', companyId: null });
  return {
    claims: new Batcher((requests, how) => claimDeliveries(db, requests, how), log),
    intents: new Batcher((deliveries) => commitIntents(db, deliveries), log),
    ends: new Batcher((endings, how) => recordEnds(db, endings, how), log),
  };
}
