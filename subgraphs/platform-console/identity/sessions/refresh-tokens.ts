import { randomToken } from '#shared/secrets';

/**
 * A refresh token is `<family>.<turn>`. The family lasts as long as the session, so a spent token
 * of any age is recognised without being stored, and only someone who held one can present it.
 */
export function newRefreshToken(family = randomToken()): string {
  return `${family}.${randomToken()}`;
}

export function familyOf(refreshToken: string): string {
  return refreshToken.split('.', 1).join('');
}
