import { v5 as uuidOf } from 'uuid';
import { required, toStorableText } from '#shared/errors';
import type { Context } from '#shared/runtime';
import { ChannelClient } from '../../channels/index.js';
import { optionsFor, partsFor, toOutgoingMedia } from '../../content/index.js';
import { definitionOf, type PublishedPost, type Step } from '../../platforms/index.js';
import { latestSendTime } from '../../posts/index.js';
import {
  type AttemptOutcome,
  type Failure,
  FRESH_STEP,
  isFromRestore,
  type Progress,
  type StepState,
} from '../delivery-state.js';
import type { Claim } from './claim.cross-company.js';
import { Lease } from './lease.js';
import { settlingMs } from './timing.js';

const MAX_ATTEMPTS_KEPT = 500;
const MAX_ID_LENGTH = 500;
const MAX_URL_LENGTH = 2000;

/** One worker's turn at one delivery: what it claimed, how far it has come, and its ways out. */
export class DeliveryRun {
  readonly progress: Progress;
  readonly lease: Lease;
  readonly link: ChannelClient;

  constructor(
    readonly context: Context,
    readonly claim: Claim,
  ) {
    const { attempts, retries, failedLookUps, firstIntentAt, doubtUntil, doubtSource, verdict } =
      claim;
    const steps = claim.steps.length > 0 ? claim.steps : stepsOf(claim);
    this.progress = {
      steps,
      attempts,
      retries,
      failedLookUps,
      firstIntentAt,
      doubtUntil,
      doubtSource,
      verdict,
    };
    this.link = new ChannelClient(context, claim.channel);
    this.lease = new Lease(context, claim);
  }

  /** The first unfinished step's index, or -1 when all are done. */
  get stepIndex(): number {
    return this.progress.steps.findIndex(({ isDone }) => !isDone);
  }

  get stepState(): StepState {
    return required(this.progress.steps[this.stepIndex], 'an unfinished step');
  }

  /** Nothing is sent after this. */
  get deadline(): Date {
    return latestSendTime(this.claim.dueAt, this.claim.maxLatenessMinutes);
  }

  get settlingMs(): number {
    const { listingLagMs } = definitionOf(this.claim.channel.platform);
    return settlingMs(this.context.runtime.settings.CRIER_PLATFORM_TIMEOUT_MS, listingLagMs);
  }

  /** The present step, as an adapter sees it. */
  stepForAdapter(): Step {
    const { steps } = this.progress;
    const state = this.stepState;
    return {
      role: state.role,
      text: state.text,
      media: state.attachments.map((attachment) => toOutgoingMedia(this.context, attachment)),
      options: optionsFor(this.claim.content, this.claim.channel.platform),
      key: state.key,
      root: steps[0]?.post ?? null,
      parent: steps[this.stepIndex - 1]?.post ?? null,
      get checkpoint() {
        return state.checkpoint;
      },
      saveCheckpoint: (checkpoint) => {
        state.checkpoint = checkpoint;
        return this.lease.save(this.progress);
      },
    };
  }

  noteAttempt(outcome: AttemptOutcome, failure: Failure | null = null): void {
    const attempt = {
      at: new Date().toISOString(),
      step: this.stepIndex,
      outcome,
      failure: failure && failureOf(failure),
    };
    this.progress.attempts = [...this.progress.attempts, attempt].slice(-MAX_ATTEMPTS_KEPT);
  }

  /** Takes back the note that an intent made in case of a crash. */
  dropLastAttempt(): void {
    this.progress.attempts = this.progress.attempts.slice(0, -1);
  }

  completeStep({ externalId, url, details }: PublishedPost): void {
    const { doubtSource, firstIntentAt, doubtUntil } = this.progress;
    // The link is shown to people, and a server that a user named chose it.
    const link =
      url !== null && /^https?:\/\//i.test(url) ? toStorableText(url, MAX_URL_LENGTH) : null;
    Object.assign(this.stepState, {
      isDone: true,
      post: { externalId: toStorableText(externalId, MAX_ID_LENGTH), url: link, details },
    });
    Object.assign(this.progress, FRESH_STEP);
    if (isFromRestore(doubtSource) && this.stepIndex >= 0)
      Object.assign(this.progress, { doubtSource: 'RESTORE', firstIntentAt, doubtUntil });
  }
}

export function failureOf({ code, message }: Failure): Failure {
  return { code, message };
}

/** The keys follow from the delivery's id, so they are the same even after a restore. */
function stepsOf({ id, content, attachments, channel }: Claim): StepState[] {
  return partsFor(content, channel.platform).map(({ role, text, mediaIds }, index) => ({
    role,
    text,
    attachments: mediaIds.map((mediaId) =>
      required(attachments?.[mediaId], 'the approved attachment'),
    ),
    key: uuidOf(String(index), id),
    checkpoint: {},
    post: null,
    isDone: false,
  }));
}
