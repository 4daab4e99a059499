import type { Range, VideoRules } from '../../platforms/index.js';
import { type Frame, nameOfFormat, type VideoFacts } from '../media-facts.js';
import { fitFrame, type FrameLimits, isSameFrame, isWithin } from '../renditions/fit-frame.js';
import type { MediaIssue, RenditionPlan } from '../renditions/plan.js';
import { anyOf, figure, frameInWords, sizeInWords } from '../wording.js';

export const AUDIO_BITS_PER_SECOND = 128_000;
/** Below this bit rate, the picture is too poor to post. */
const MIN_BITS_PER_SECOND = 150_000;
/** This bit rate is enough for any picture that a platform shows. */
const MAX_BITS_PER_SECOND = 20_000_000;
/** The rest of the size limit is left for the container, and for an encoder that overshoots. */
const SHARE_OF_SIZE_LIMIT = 0.9;
const CODECS_THAT_MP4_HOLDS = ['h264', 'hevc'];

/** An MP4 with its index first and AAC sound, which every platform takes. */
export interface VideoTarget extends Frame {
  kind: 'video';
  /** True if only the container or the sound is wrong, so that the picture can be copied. */
  keepsPicture: boolean;
  /** Null keeps the video's own frame rate. */
  framesPerSecond: number | null;
  maxBitsPerSecond: number;
  /** The reasons why the video cannot be sent as it is. */
  issues: MediaIssue[];
}

export function planVideo(video: VideoFacts, rules: VideoRules): RenditionPlan<VideoTarget> {
  const limits: FrameLimits = {
    maxWidth: rules.width?.max,
    maxHeight: rules.height?.max,
    maxPixels: rules.maxPixels,
    aspectRatio: rules.aspectRatio,
  };
  const ofPicture = issuesOfPicture(video, rules, limits);
  const issues = [...ofPicture, ...issuesOfPackaging(video, rules)];
  const keepsPicture = ofPicture.length === 0 && CODECS_THAT_MP4_HOLDS.includes(video.codec);
  // H.264 needs even sides.
  const frame = issues.length === 0 || keepsPicture ? video : fitFrame(video, limits, 2);

  const unfixable = unfixableIssues(video, frame, rules);
  if (unfixable.length > 0) return { outcome: 'refused', issues: unfixable };
  if (issues.length === 0) return { outcome: 'fits' };

  const budget =
    Math.min((rules.maxBytes * 8) / video.seconds, rules.maxBitsPerSecond ?? Infinity) *
      SHARE_OF_SIZE_LIMIT -
    AUDIO_BITS_PER_SECOND;
  const canEncode = rules.codecs.includes('h264') && budget >= MIN_BITS_PER_SECOND;
  if (!rules.containers.includes('mp4') || !(keepsPicture || canEncode))
    return { outcome: 'refused', issues };
  return {
    outcome: 'convert',
    target: {
      kind: 'video',
      width: frame.width,
      height: frame.height,
      keepsPicture,
      framesPerSecond: frameRateFor(video.framesPerSecond, rules.framesPerSecond),
      maxBitsPerSecond: Math.floor(Math.min(budget, MAX_BITS_PER_SECOND)),
      issues,
    },
  };
}

/** No conversion can fix these issues, because Crier neither cuts a video nor enlarges it. */
function unfixableIssues(
  { seconds, byteSize }: VideoFacts,
  frame: Frame,
  rules: VideoRules,
): MediaIssue[] {
  const { min, max } = rules.seconds;
  const least = { width: rules.width?.min ?? 0, height: rules.height?.min ?? 0 };
  const minBytes = rules.minBytes ?? 0;
  return issuesAmong([
    seconds < min && {
      code: 'VIDEO_TOO_SHORT',
      reason: `takes videos of at least ${min} s, and this lasts ${figure(seconds)} s`,
    },
    seconds > max && {
      code: 'VIDEO_TOO_LONG',
      reason: `takes videos of up to ${max} s, and this lasts ${figure(seconds)} s`,
    },
    (frame.width < least.width || frame.height < least.height) && {
      code: 'TOO_SMALL',
      reason: `takes videos of at least ${frameInWords(least)}, and this comes to ${frameInWords(frame)}`,
    },
    byteSize < minBytes && {
      code: 'TOO_SMALL',
      reason: `takes videos of at least ${sizeInWords(minBytes)}, and this has ${sizeInWords(byteSize)}`,
    },
  ]);
}

function issuesOfPicture(video: VideoFacts, rules: VideoRules, limits: FrameLimits): MediaIssue[] {
  const { codec, byteSize, framesPerSecond } = video;
  const { aspectRatio: ratios, framesPerSecond: rates, maxBitsPerSecond = Infinity } = rules;
  const bitsPerSecond = (byteSize * 8) / video.seconds;
  const ratio = video.width / video.height;
  const scaled = fitFrame(video, { ...limits, aspectRatio: undefined });
  return issuesAmong([
    !rules.codecs.includes(codec) && {
      code: 'WRONG_CODEC',
      reason: `takes ${anyOf(rules.codecs)} video, and this is ${codec}`,
    },
    byteSize > rules.maxBytes && {
      code: 'TOO_LARGE',
      reason: `takes videos of up to ${sizeInWords(rules.maxBytes)}, and this has ${sizeInWords(byteSize)}`,
    },
    bitsPerSecond > maxBitsPerSecond && {
      code: 'BIT_RATE_TOO_HIGH',
      reason: `takes up to ${figure(maxBitsPerSecond / 1e6)} Mbit/s, and this has ${figure(bitsPerSecond / 1e6)}`,
    },
    !isSameFrame(video, scaled) && {
      code: 'TOO_MANY_PIXELS',
      reason: `takes this video at up to ${frameInWords(scaled)}, and it is ${frameInWords(video)}`,
    },
    ratios &&
      !isWithin(ratio, ratios) && {
        code: 'WRONG_ASPECT_RATIO',
        reason: `takes videos ${figure(ratios.min)} to ${figure(ratios.max)} times as wide as high, and this is ${frameInWords(video)}`,
      },
    rates &&
      !isWithin(framesPerSecond, rates) && {
        code: 'WRONG_FRAME_RATE',
        reason: `takes ${rates.min} to ${rates.max} frames a second, and this has ${framesPerSecond}`,
      },
  ]);
}

function issuesOfPackaging(
  { format, audioCodec, isFastStart, hasLocation }: VideoFacts,
  rules: VideoRules,
): MediaIssue[] {
  const { containers, audioCodecs, needsFastStart } = rules;
  return issuesAmong([
    !containers.some((container) => container === format) && {
      code: 'WRONG_FORMAT',
      reason: `takes ${anyOf(containers.map(nameOfFormat))}, and this is ${nameOfFormat(format)}`,
    },
    audioCodecs &&
      audioCodec !== null &&
      !audioCodecs.includes(audioCodec) && {
        code: 'WRONG_CODEC',
        reason: `takes ${anyOf(audioCodecs)} sound, and this has ${audioCodec}`,
      },
    needsFastStart &&
      !isFastStart && {
        code: 'NOT_FAST_START',
        reason: 'needs a video with its index first ("fast start")',
      },
    hasLocation && {
      code: 'HAS_LOCATION',
      reason: 'would learn from its tags where this video was made',
    },
  ]);
}

function frameRateFor(own: number, allowed: Range | undefined): number | null {
  if (!allowed || isWithin(own, allowed)) return null;
  // A whole multiple or fraction of the video's own rate keeps its motion smooth.
  const even =
    own < allowed.min ? own * Math.ceil(allowed.min / own) : own / Math.ceil(own / allowed.max);
  return Math.min(Math.max(even, allowed.min), allowed.max);
}

function issuesAmong(checks: (MediaIssue | false | undefined)[]): MediaIssue[] {
  return checks.filter((found) => found !== false && found !== undefined);
}
