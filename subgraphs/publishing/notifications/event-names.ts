import { z } from 'zod';
import { issue } from '#shared/errors';
import { EVENT_NAMES } from './notices.js';

export const eventNamesSchema = z
  .array(
    z
      .string()
      .refine(
        (name) => EVENT_NAMES.includes(name),
        issue('UNKNOWN_EVENT', `Choose from ${EVENT_NAMES.join(', ')}.`),
      ),
  )
  .max(100)
  .transform((names) => [...new Set(names)]);
