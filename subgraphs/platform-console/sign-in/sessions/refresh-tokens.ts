import { randomToken } from '#shared/secrets';

/**
 * A refresh token is `<family>.<secret>`. The family stays the same for the whole session, and each
 * refresh makes a new secret. So Crier recognises a used token of any age without storing it, and
 * only someone who once had a token knows the family.
 */
export function newRefreshToken(family = randomToken()): string {
  return `${family}.${randomToken()}`;
}

export function familyOf(refreshToken: string): string {
  return refreshToken.split('.', 1).join('');
}
