import type { Caller, Role } from '#shared/contracts';
import type { Database } from '#shared/database';
import { ExtensionPoint } from '#shared/runtime';

export interface RoleChange {
  userId: string;
  /** The new role. Null means that the user has left the company or was removed. */
  role: Role | null;
}

/**
 * Higher features use this to withdraw what a member gave out under their old role, such as API keys
 * and invitations. Each handler runs in the transaction of the change, under `lockMembers`.
 */
export const roleChangeHandlers = new ExtensionPoint<
  (tx: Database, caller: Caller, change: RoleChange) => Promise<void>
>('role change handlers');

export async function afterRoleChange(
  tx: Database,
  caller: Caller,
  change: RoleChange,
): Promise<void> {
  for (const handle of roleChangeHandlers.all) await handle(tx, caller, change);
}
