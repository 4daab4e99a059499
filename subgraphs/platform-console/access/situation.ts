import { isId } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { accessCacheService } from './access-cache.js';
import type { Situation } from './decide-access.js';
import type { Subject } from './subject.js';

const NO_ATTRIBUTES: Subject['attributes'] = new Map();

/** The caller's own. A job has a company, and no user. */
export function ownSituation(context: Context): Promise<Situation> {
  const { actor, companyId } = context.caller;
  return situationOf(context, {
    userId: actor?.userId ?? null,
    companyId,
    email: actor?.isEmailTrusted ? actor.email : null,
    tier: null,
    now: new Date(),
    attributes: NO_ATTRIBUTES,
  });
}

/** The package is the one that `tier` names, or else the company's. */
export async function situationOf(context: Context, subject: Subject): Promise<Situation> {
  const { db } = context;
  const { companyId, tier } = subject;
  const storedId = companyId !== null && isId(companyId) ? companyId.toLowerCase() : null;
  const { catalog, company } = await context.use(accessCacheService).read(db, storedId);
  const namedPlan = tier === null ? undefined : catalog.plansByName.get(tier);
  const plan = namedPlan ?? catalog.plansById.get(company?.packageId ?? '') ?? null;
  return {
    catalog,
    subject: { ...subject, tier: tier ?? plan?.name ?? null },
    terms: { plan, overrides: company?.overrides ?? [] },
  };
}
