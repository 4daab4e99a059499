import { z } from 'zod';
import { issue } from '#shared/errors';

/** An amount of money is a decimal string with two places. It is never a float. */
export const moneySchema = z
  .string()
  .refine((text) => /^(0|[1-9]\d{0,9})(\.\d{1,2})?$/.test(text), {
    ...issue('INVALID_FORMAT', 'Give an amount such as 19.99, with up to 10 digits and 2 places.'),
    abort: true,
  })
  .transform((text) => {
    const [whole = '', cents = ''] = text.split('.');
    return `${whole}.${cents.padEnd(2, '0')}`;
  });

/** Both amounts must have passed `moneySchema`, so that each has two decimal places. */
export function isCheaper(amount: string, other: string): boolean {
  return BigInt(amount.replace('.', '')) < BigInt(other.replace('.', ''));
}

export interface Pricing {
  price: string;
  salePrice: string | null;
  saleStartsAt: Date | null;
  saleEndsAt: Date | null;
}

/** A sale includes its start and not its end. */
export function priceAt(
  { price, salePrice, saleStartsAt, saleEndsAt }: Pricing,
  now: Date,
): string {
  const isRunning = (!saleStartsAt || saleStartsAt <= now) && (!saleEndsAt || now < saleEndsAt);
  return isRunning ? (salePrice ?? price) : price;
}
