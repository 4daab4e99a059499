import type { ValidationIssue } from '#shared/errors';
import type { PartRole, TextMeasure } from '../adapter-interface/content-rules.js';

export const NO_ANGLE_BRACKETS = 'YouTube refuses < and > here. Remove them.';

export function hasAngleBrackets(text: string): boolean {
  return /[<>]/.test(text);
}

export function characterCount(text: string): number {
  return Array.from(text).length;
}

/** A post's text is the video's description, which is limited in bytes. */
export function measure(text: string, role: PartRole): TextMeasure {
  return role === 'first-comment'
    ? { count: characterCount(text), limit: 10_000 }
    : { count: Buffer.byteLength(text), limit: 5000 };
}

export function checkText(text: string, role: PartRole): Omit<ValidationIssue, 'path'>[] {
  return role === 'post' && hasAngleBrackets(text)
    ? [{ code: 'FORBIDDEN_CHARACTER', message: NO_ANGLE_BRACKETS }]
    : [];
}

/** YouTube counts the commas between tags, and quotation marks around a tag with a space. */
export function tagsLength(tags: string[]): number {
  return characterCount(tags.map((tag) => (tag.includes(' ') ? `"${tag}"` : tag)).join(','));
}
