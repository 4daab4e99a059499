import {
  changesBetween,
  expectedFacts,
  type MediaAbilities,
  type MediaChange,
  type MediaFacts,
  type MediaIssue,
  planFor,
  type RenderedMedia,
  type RenditionOrder,
  rulesHashOf,
} from '../../media/index.js';
import type { MediaRules } from '../../platforms/index.js';

/** What one channel is sent of one piece of media. Submitting a post fixes it on the delivery. */
export interface Attachment {
  mediaId: string;
  /** The rendition, or the original where that fits. */
  file: string;
  facts: MediaFacts;
  altText: string | null;
  changes: MediaChange[];
}

/** By the id of their media. */
export type Attachments = Record<string, Attachment>;

/** An attachment as far as it has come. Without a file, it has faults or an order to make one. */
export interface PlannedAttachment extends Omit<Attachment, 'file'> {
  file: string | null;
  faults: MediaIssue[];
  order: RenditionOrder | null;
}

/** Null for media that has been deleted. */
export type AttachmentPlanner = (mediaId: string, rules: MediaRules) => PlannedAttachment | null;

/** For a post that is not submitted yet: from the library as it is now. */
export function fromLibrary(
  library: RenderedMedia[],
  abilities: MediaAbilities,
): AttachmentPlanner {
  const byId = new Map(library.map((media) => [media.id, media]));
  return (mediaId, rules) => {
    const media = byId.get(mediaId);
    return media ? planFromLibrary(media, rules, abilities) : null;
  };
}

/** For a submitted post, whatever has happened in the library since. */
export function asSubmitted(attachments: Attachments): AttachmentPlanner {
  return (mediaId, rules) => {
    const attachment = attachments[mediaId];
    if (!attachment) return null;
    const fits = planFor(attachment.facts, rules).outcome === 'fits';
    return { ...attachment, faults: fits ? [] : [RULES_CHANGED], order: null };
  };
}

const RULES_CHANGED: MediaIssue = {
  code: 'RULES_CHANGED',
  reason: 'has changed its limits since this was submitted',
  advice: 'Reject the post, and submit it again.',
};

function planFromLibrary(
  media: RenderedMedia,
  rules: MediaRules,
  { canTranscode }: MediaAbilities,
): PlannedAttachment {
  const original: PlannedAttachment = {
    mediaId: media.id,
    file: null,
    facts: media.facts,
    altText: rules.maxAltTextLength === null ? null : media.altText,
    changes: [],
    faults: [],
    order: null,
  };
  const changedTo = (facts: MediaFacts): PlannedAttachment => ({
    ...original,
    facts,
    changes: changesBetween(media.facts, facts, rules),
  });

  const plan = planFor(media.facts, rules);
  if (plan.outcome === 'fits') return { ...original, file: media.file };
  if (plan.outcome === 'refused') return { ...original, faults: plan.faults };

  const rendition = media.renditions?.[rulesHashOf(media.facts, rules)];
  if (rendition?.failure === null) return { ...changedTo(rendition.facts), file: rendition.file };
  if (rendition) {
    const fault = {
      code: 'CONVERSION_FAILED',
      reason: 'cannot take this file as it is',
      advice: rendition.failure,
    };
    return { ...original, faults: [fault] };
  }

  const { target } = plan;
  if (target.kind === 'video' && !canTranscode) {
    const advice =
      'Export it again, or ask your operator to install ffmpeg, with which Crier converts it.';
    return { ...original, faults: target.faults.map((fault) => ({ ...fault, advice })) };
  }
  return { ...changedTo(expectedFacts(media.facts, target)), order: { media, rules, target } };
}
