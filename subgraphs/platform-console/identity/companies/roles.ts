import type { Role, Scope } from '#shared/contracts';

export const SCOPES_OF_ROLE: Record<Role, Scope[]> = {
  VIEWER: ['READ'],
  EDITOR: ['READ', 'WRITE'],
  REVIEWER: ['READ', 'WRITE', 'APPROVE'],
  ADMIN: ['READ', 'WRITE', 'APPROVE', 'ADMIN'],
  OWNER: ['READ', 'WRITE', 'APPROVE', 'ADMIN'],
};
