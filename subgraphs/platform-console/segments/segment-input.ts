import { z } from 'zod';
import { descriptionSchema, nameSchema, targetsSchema } from '../catalog-editing/index.js';
import { RULE_COMBINATORS } from './match-segment.js';
import { RULE_OPERATORS, valuesIssueMessage } from './rules.js';

const switchSchema = z.boolean().nullish().transform(Boolean);

const ruleSchema = z
  .object({
    attribute: z.string().trim().min(1, 'Name an attribute.').max(100),
    operator: z.enum(RULE_OPERATORS),
    values: z.array(z.string().max(1000)).max(1000),
    inverted: switchSchema,
    caseInsensitive: switchSchema,
  })
  .superRefine(({ operator, values }, check) => {
    const message = valuesIssueMessage(operator, values);
    if (message === null) return;
    check.addIssue({
      code: 'custom',
      path: ['values'],
      message,
      params: { code: 'INVALID_VALUE' },
    });
  });

export const segmentSchema = z.object({
  name: nameSchema,
  description: descriptionSchema,
  isActive: z.boolean().default(true),
  userIds: targetsSchema,
  companyIds: targetsSchema,
  excludeUserIds: targetsSchema,
  excludeCompanyIds: targetsSchema,
  rules: z.array(ruleSchema).max(50).default([]),
  ruleOperator: z.enum(RULE_COMBINATORS).default('OR'),
});
