import type { MediaRules } from '../../platforms/index.js';
import { type ImageTarget, planImage } from '../images/plan-image.js';
import type { MediaFacts } from '../media-facts.js';
import { planVideo, type VideoTarget } from '../videos/plan-video.js';

/** One reason why a platform does not take a file. */
export interface MediaIssue {
  code: string;
  /** These words follow the platform's name, as in "X takes no video". */
  reason: string;
  /** A sentence that says what to do, if the reason does not make that clear. */
  advice?: string;
}

export type Target = ImageTarget | VideoTarget;

/** What must happen to a file before a platform takes it. */
export type RenditionPlan<Wanted = Target> =
  | { outcome: 'fits' }
  | { outcome: 'convert'; target: Wanted }
  | { outcome: 'refused'; issues: MediaIssue[] };

export function planFor(facts: MediaFacts, { image, video }: MediaRules): RenditionPlan {
  if (facts.kind === 'image' && image) return planImage(facts, image);
  if (facts.kind === 'video' && video) return planVideo(facts, video);
  return {
    outcome: 'refused',
    issues: [{ code: 'NOT_SUPPORTED', reason: `takes no ${facts.kind} in this post` }],
  };
}
