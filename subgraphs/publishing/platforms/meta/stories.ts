import type { ValidationIssue } from '#shared/errors';

/** A story has no place for text, and dropping it silently would lose what was approved. */
export function checkStoryText(
  text: string,
  platformName: string,
): Omit<ValidationIssue, 'path'>[] {
  if (text.trim() === '') return [];
  const message = `A story on ${platformName} shows no text. Give it an override with an empty one.`;
  return [{ code: 'NOT_SUPPORTED', message }];
}
