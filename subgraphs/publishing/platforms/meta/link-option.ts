import { z } from 'zod';
import { issue } from '#shared/errors';

const MAX_LINK_LENGTH = 2000;

/** An address that the platform shows as a card. Crier itself never fetches it. */
export const linkOption = z
  .string()
  .max(MAX_LINK_LENGTH)
  .refine(
    (link) => /^https?:\/\/\S+$/i.test(link) && URL.canParse(link),
    issue('INVALID_URL', 'Give a web address, such as https://example.com/news.'),
  );
