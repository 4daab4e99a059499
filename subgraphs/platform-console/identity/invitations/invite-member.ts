import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ENFORCED_FEATURES, type EntitlementError, ROLES } from '#shared/contracts';
import type { Database } from '#shared/database';
import {
  ConflictError,
  type ForbiddenError,
  type RateLimitError,
  required,
  validate,
  type ValidationError,
} from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { randomToken, sha256 } from '#shared/secrets';
import { findAllowance } from '../../access/check-access.js';
import { recordAudit } from '../../audit/record-audit.js';
import { refusalOfSeat } from '../../entitlements/usage/seats.js';
import { emailSchema } from '../accounts/account-input.js';
import { CompanyEntity } from '../companies/company.entity.js';
import { invitationMail, linkTo } from '../identity-mails.js';
import { identityService } from '../identity-services.js';
import { expiryOf } from '../lifetimes.js';
import { hasMemberWithEmail } from '../members/member.queries.js';
import { checkMayManage, lockMembers } from '../members/members-lock.js';
import { InvitationEntity } from './invitation.entity.js';
import type { InviteMemberInput, IssuedInvitation } from './invitation.types.js';
import { deleteInvitation } from './revoke-invitation.js';

const inputSchema = z.object({ email: emailSchema, role: z.enum(ROLES) });

type Refusal = ValidationError | ForbiddenError | ConflictError | EntitlementError | RateLimitError;

export async function inviteMember(
  context: MemberContext,
  input: InviteMemberInput,
): Promise<Result<IssuedInvitation, Refusal>> {
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  const { email, role } = checked.value;
  const { db, actor, caller } = context;
  if (context.use(identityService).mailer.isSetUp) {
    const mayMail = await context.use(identityService).mailLimits.byCompany.take(actor.companyId);
    if (mayMail.isErr()) return err(mayMail.error);
  }
  const seats = await findAllowance(context, ENFORCED_FEATURES.members);

  return db.transaction(async (tx) => {
    await lockMembers(tx);
    const earlier = await tx.em.findOne(InvitationEntity, { email });
    const allowed = await checkMayManage(tx, actor, earlier ? [role, earlier.role] : [role]);
    if (allowed.isErr()) return err(allowed.error);
    if (await hasMemberWithEmail(tx, email)) {
      return err(
        new ConflictError('ALREADY_MEMBER', 'This is a member. Change their role instead.'),
      );
    }
    if (earlier) await deleteInvitation(tx, caller, earlier);
    const noSeat = await refusalOfSeat(tx, seats);
    if (noSeat) return err(noSeat);
    return ok(await issueInvitation(context, tx, checked.value));
  });
}

async function issueInvitation(
  context: MemberContext,
  tx: Database,
  { email, role }: InviteMemberInput,
): Promise<IssuedInvitation> {
  const {
    actor,
    caller,
    runtime: { publicUrl },
  } = context;
  const { companyId, userId: inviterId } = actor;
  const token = randomToken();
  const invitation = tx.em.create(InvitationEntity, {
    companyId,
    inviterId,
    email,
    role,
    tokenHash: sha256(token),
    expiresAt: expiryOf('invitation'),
  });
  await recordAudit(tx, caller, {
    action: 'CREATE',
    entity: 'Invitation',
    entityId: invitation.id,
    companyId,
    after: { email, role },
  });

  const { name: companyName } = await tx.em.findOneOrFail(CompanyEntity, companyId);
  const inviter = required(actor.email, "a member's address");
  await context
    .use(identityService)
    .mailer.queue(
      tx,
      invitationMail({ to: email, publicUrl, token }, { inviter, companyName, role }),
    );
  return { token, url: linkTo('accept-invitation', { publicUrl, token }), invitation };
}
