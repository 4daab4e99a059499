import { randomUUID } from 'node:crypto';
import { err, ok } from 'neverthrow';
import { z } from 'zod';
import { Database } from '#shared/database';
import { validate } from '#shared/errors';
import type { Runtime } from '#shared/runtime';
import type { PlatformAdapter, PublishedPost, Step } from '../adapter.js';
import { findStep, storeStep } from './sandbox-posts.js';
import { simulatedAccountFigures, simulatedPostFigures } from './simulated-figures.js';
import { faultOf, positionOf, refusesLookUp, takeStagedFailure } from './staged-failures.js';

const connectSchema = z.object({
  handle: z.string('Give any name as the handle.').trim().min(1).max(100),
});
const detailsSchema = z.object({ server: z.string() });

export function createSandboxAdapter({ connections, publicUrl }: Runtime): PlatformAdapter {
  const db = new Database(connections, { requestId: 'sandbox', companyId: null });
  const published = (id: string, step: Step): PublishedPost => ({
    externalId: id,
    url: `${publicUrl}/sandbox/${id}`,
    details: { position: positionOf(step) },
  });

  return {
    missingSettings: [],

    connect: (request) =>
      Promise.resolve(
        validate(connectSchema, request).map(({ handle }) => ({
          // A server of its own, so that one channel's staged failures open no other's breaker.
          account: { externalId: handle, handle, details: { server: `sandbox-${randomUUID()}` } },
          credentials: { accessToken: 'sandbox', refreshToken: null, expiresAt: null },
        })),
      ),

    async publish(step, { account }) {
      const failure = await takeStagedFailure(step, account);
      if (failure && failure !== 'LOST_ANSWER') return err(faultOf(failure));
      const id = await storeStep(db, step, account.handle);
      return failure ? err(faultOf(failure)) : ok(published(id, step));
    },

    async lookUp(step) {
      if (refusesLookUp(step)) {
        return ok({
          outcome: 'cannot-tell',
          reason: "The post's options told the sandbox not to say.",
        });
      }
      const id = await findStep(db, step);
      return ok(
        id === null
          ? { outcome: 'safe-to-resend' }
          : { outcome: 'found', post: published(id, step) },
      );
    },

    postMetrics: ({ externalId }) =>
      Promise.resolve(ok({ figures: simulatedPostFigures(externalId), warnings: [] })),

    accountMetrics: (day, { account }) =>
      Promise.resolve(
        ok({ figures: simulatedAccountFigures(account.externalId, day), warnings: [] }),
      ),

    hostOf: ({ details }) => detailsSchema.parse(details).server,
  };
}
