import type { MediaRules } from '../../platforms/index.js';
import { type ImageTarget, planImage } from '../images/plan-image.js';
import type { MediaFacts } from '../media-facts.js';
import { planVideo, type VideoTarget } from '../videos/plan-video.js';

export interface MediaIssue {
  code: string;
  /** Follows the platform's name, as in "X takes no video". */
  reason: string;
  /** A sentence on what to do, where the reason does not make that plain. */
  advice?: string;
}

export type Target = ImageTarget | VideoTarget;

/** What must happen to a file before a platform takes it. */
export type Plan<Wanted = Target> =
  | { outcome: 'fits' }
  | { outcome: 'convert'; target: Wanted }
  | { outcome: 'refused'; faults: MediaIssue[] };

export function planFor(facts: MediaFacts, { image, video }: MediaRules): Plan {
  if (facts.kind === 'image' && image) return planImage(facts, image);
  if (facts.kind === 'video' && video) return planVideo(facts, video);
  return {
    outcome: 'refused',
    faults: [{ code: 'NOT_SUPPORTED', reason: `takes no ${facts.kind} in this post` }],
  };
}
