import { z } from 'zod';

export const ROLES = ['OWNER', 'ADMIN', 'REVIEWER', 'EDITOR', 'VIEWER'] as const;
export type Role = (typeof ROLES)[number];

export const SCOPES = ['READ', 'WRITE', 'APPROVE', 'ADMIN'] as const;
export type Scope = (typeof SCOPES)[number];

/** Whoever a credential stands for, with their rights at this moment. */
export const actorSchema = z.object({
  /** For an API key, its maker. Null for CRIER_OPERATOR_KEY. */
  userId: z.string().nullable(),
  email: z.string().nullable(),
  /** Whether a rule may rely on `email`: it is verified, or this installation sends no email. */
  isEmailTrusted: z.boolean(),
  sessionId: z.string().nullable(),
  apiKeyId: z.string().nullable(),
  isOperator: z.boolean(),
  companyId: z.string().nullable(),
  role: z.enum(ROLES).nullable(),
  /** What the role allows, narrowed by the key's scopes. Empty without a company. */
  scopes: z.array(z.enum(SCOPES)),
  /** Set for a key that may run stored operations only, perhaps of one client. */
  persistedOnly: z.object({ clientName: z.string().nullable() }).nullable(),
});
export type Actor = z.infer<typeof actorSchema>;

export type Member = Actor & { userId: string; companyId: string; role: Role };
export type SignedInUser = Actor & { userId: string; sessionId: string };

/** All that a subgraph is told about a request. Between processes it travels signed. */
export const callerSchema = z.object({
  requestId: z.string(),
  actor: actorSchema.nullable(),
  /** The actor's company; for a job, which has no actor, the job's. */
  companyId: z.string().nullable(),
  ipAddress: z.string().nullable(),
  userAgent: z.string().nullable(),
});
export type Caller = z.infer<typeof callerSchema>;

/** Crier itself, as when it runs a job. */
export function systemCaller(requestId: string, companyId: string | null = null): Caller {
  return { requestId, companyId, actor: null, ipAddress: null, userAgent: null };
}
