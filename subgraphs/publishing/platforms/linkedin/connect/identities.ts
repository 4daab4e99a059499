import { err, ok } from 'neverthrow';
import { z } from 'zod';
import type { Account } from '../../adapter-interface/adapter.js';
import type { PlatformResult } from '../../adapter-interface/fault.js';
import { PAGE_URN_PREFIX } from '../account.js';
import { type LinkedInApi, nextStart, PAGE_SIZE, pagingSchema } from '../api.js';
import { ACCESS_DENIED } from '../faults.js';

const MAX_ROLE_PAGES = 10;

export type Identity = Omit<Account, 'details'>;

const userInfoAnswer = z.object({ sub: z.string(), name: z.string().optional() });
const profileAnswer = z.object({
  id: z.string(),
  localizedFirstName: z.string().default(''),
  localizedLastName: z.string().default(''),
});
const rolesAnswer = z.object({
  elements: z.array(
    z.object({ organization: z.string().optional(), organizationTarget: z.string().optional() }),
  ),
  paging: pagingSchema,
});
const pageAnswer = z.object({ localizedName: z.string() });

export async function readMember(api: LinkedInApi): PlatformResult<Identity> {
  const userInfo = await api.read('/v2/userinfo', userInfoAnswer);
  if (userInfo.isOk()) return ok(member(userInfo.value.sub, userInfo.value.name));
  if (userInfo.error.code !== ACCESS_DENIED) return err(userInfo.error);

  // The organization app cannot have the scope `openid`.
  const profile = await api.read('/v2/me', profileAnswer);
  return profile.map(({ id, localizedFirstName, localizedLastName }) =>
    member(id, `${localizedFirstName} ${localizedLastName}`),
  );
}

/** The URNs of the pages that the token's member administers. */
export async function listPages(api: LinkedInApi): PlatformResult<string[]> {
  const finder = '/rest/organizationAcls?q=roleAssignee&role=ADMINISTRATOR&state=APPROVED';
  const urns = new Set<string>();
  let start: number | null = 0;
  for (let page = 0; page < MAX_ROLE_PAGES && start !== null; page += 1) {
    const answer = await api.read(`${finder}&start=${start}&count=${PAGE_SIZE}`, rolesAnswer);
    if (answer.isErr()) return err(answer.error);
    for (const role of answer.value.elements) {
      const urn = role.organization ?? role.organizationTarget;
      if (urn?.startsWith(PAGE_URN_PREFIX)) urns.add(urn);
    }
    start = nextStart(answer.value.paging, start);
  }
  return ok([...urns]);
}

/** Crier can post to a page even if LinkedIn withholds its name. Its URN is then its handle. */
export async function readPage(urn: string, api: LinkedInApi): PlatformResult<Identity> {
  const page = await api.read(
    `/rest/organizations/${urn.slice(PAGE_URN_PREFIX.length)}`,
    pageAnswer,
  );
  if (page.isErr() && page.error.kind !== 'rejected') return err(page.error);
  return ok({ externalId: urn, handle: page.isOk() ? page.value.localizedName : urn });
}

function member(id: string, name = ''): Identity {
  return { externalId: `urn:li:person:${id}`, handle: name.trim() || id };
}
