import { z } from 'zod';
import { issue } from '#shared/errors';
import { descriptionSchema, limitSchema, nameSchema } from '../catalog-editing/index.js';
import { BILLING_INTERVALS } from './package.entity.js';
import { isCheaper, moneySchema } from './prices.js';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

export const packageSchema = z
  .object({
    name: nameSchema,
    description: descriptionSchema,
    price: moneySchema.default('0.00'),
    interval: z.enum(BILLING_INTERVALS).default('MONTH'),
    currency: z
      .string()
      .toUpperCase()
      .refine((code) => CURRENCIES.has(code), issue('INVALID_FORMAT', 'Give an ISO 4217 code.'))
      .default('USD'),
    maxUsers: limitSchema.default(1),
    maxAiPosts: limitSchema.default(50),
    displayFeatures: z.array(z.string().trim().min(1).max(200)).max(50).default([]),
    variantId: z.string().trim().min(1).max(100).nullable().default(null),
    salePrice: moneySchema.nullable().default(null),
    saleStartsAt: z.date().nullable().default(null),
    saleEndsAt: z.date().nullable().default(null),
    isActive: z.boolean().default(true),
    isPopular: z.boolean().default(false),
  })
  .refine(({ price, salePrice }) => salePrice === null || isCheaper(salePrice, price), {
    ...issue('TOO_LARGE', 'A sale price must be below the price.'),
    path: ['salePrice'],
  })
  .refine(({ saleStartsAt: start, saleEndsAt: end }) => !start || !end || start < end, {
    ...issue('TOO_SMALL', 'A sale must end after it starts.'),
    path: ['saleEndsAt'],
  });
