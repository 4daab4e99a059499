import { SCOPES } from '#shared/contracts';
import { type Database, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { randomToken } from '#shared/secrets';
import { insertAccount } from '../accounts/create-account.js';
import { issueApiKey } from '../api-keys/issue-api-key.js';
import { foundCompany } from '../companies/found-company.js';
import { identityService } from '../identity-services.js';
import { hashPassword } from '../passwords/password-hash.js';

const PASSWORD_LENGTH = 24;

interface FirstCredentials {
  email: string;
  password: string;
  apiKey: string;
}

/** Of several processes that start together, one gets the credentials and the others null. */
export async function makeFirstOperator(context: Context): Promise<FirstCredentials | null> {
  const { db, caller } = context;
  // Spares every later start the hash.
  if (await hasAccounts(db)) return null;
  const email = context.use(identityService).firstOperatorEmail;
  const password = randomToken().slice(0, PASSWORD_LENGTH);
  const passwordHash = await hashPassword(password);

  return db.atomically(async (tx) => {
    await tx.lock('first-operator');
    if (await hasAccounts(tx)) return null;
    const inserted = await insertAccount(tx, { email, passwordHash, isOperator: true });
    const operator = required(inserted, 'the first account');
    const company = await foundCompany(tx, caller, 'My company', operator);
    const { secret } = await issueApiKey(tx.forCompany(company.id), caller, {
      makerId: operator.id,
      name: 'First key',
      scopes: [...SCOPES],
      persistedOnly: false,
      clientName: null,
    });
    return { email, password, apiKey: secret };
  });
}

async function hasAccounts(db: Database): Promise<boolean> {
  return (await db.row(sql`select from console.user_account limit 1`)) !== null;
}
