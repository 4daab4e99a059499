import { createWriteStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { err, ok, type Result } from 'neverthrow';
import { COMPANY, jsonb, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { MediaRules } from '../../platforms/index.js';
import { keepFiles, readStoredFile, storeFile } from '../files/stored-files.js';
import type { ImageTarget } from '../images/plan-image.js';
import { renderImage } from '../images/render-image.js';
import type { MediaRow } from '../library/media.queries.js';
import type { ImageFacts, MediaFacts, VideoFacts } from '../media-facts.js';
import { mediaService } from '../media-services.js';
import type { VideoTarget } from '../videos/plan-video.js';
import { transcode } from '../videos/transcode.js';
import { planFor, type Target } from './plan.js';
import { rulesHashOf } from './rendition.queries.js';
import path from 'node:path';

export interface RenditionOrder {
  media: MediaRow;
  rules: MediaRules;
  target: Target;
}

/** A stored file, or why there can be none. */
type Rendered = Result<{ file: string; facts: MediaFacts }, string>;

export function keyOfOrder({ media, rules }: RenditionOrder): string {
  return `${media.id}:${rulesHashOf(media.facts, rules)}`;
}

/** Makes and records a rendition, or records why it cannot be made. Slow: never in a transaction. */
export function makeRendition(context: Context, order: RenditionOrder): Promise<void> {
  const { renditionsInHand } = context.use(mediaService);
  const key = keyOfOrder(order);
  const work =
    renditionsInHand.get(key) ??
    render(context, order)
      .then((rendered) => record(context, order, rendered))
      .finally(() => renditionsInHand.delete(key));
  renditionsInHand.set(key, work);
  return work;
}

function render(context: Context, { media, rules, target }: RenditionOrder): Promise<Rendered> {
  // A plan's target is of its media's kind.
  return target.kind === 'image'
    ? renderStill(context, media.file, media.facts as ImageFacts, target)
    : renderVideo(context, media.file, media.facts as VideoFacts, { target, rules });
}

async function renderStill(
  context: Context,
  file: string,
  image: ImageFacts,
  target: ImageTarget,
): Promise<Rendered> {
  const rendered = await context.use(mediaService).decoders.execute(async () => {
    const source = await buffer(await readStoredFile(context, file));
    return renderImage(source, image, target).catch((thrown: unknown) => {
      context.log.warn({ err: thrown, file }, 'An image could not be converted.');
      return err('It could not be converted. Export it again, or at a smaller size.');
    });
  });
  if (rendered.isErr()) return err(rendered.error);
  const { bytes, facts } = rendered.value;
  return ok({ file: await storeFile(context, bytes, facts.format), facts });
}

function renderVideo(
  context: Context,
  file: string,
  video: VideoFacts,
  { target, rules }: { target: VideoTarget; rules: MediaRules },
): Promise<Rendered> {
  const { scratch, ffmpeg } = context.use(mediaService);
  return scratch.use(async (folder) => {
    const from = path.join(folder, 'original');
    const to = path.join(folder, 'rendition');
    await pipeline(await readStoredFile(context, file), createWriteStream(from));
    const written = await transcode(required(ffmpeg, 'ffmpeg'), { from, to, video, target });
    if (written.isErr()) {
      context.log.warn({ file, output: written.error.output }, 'A video could not be converted.');
      return err(written.error.reason);
    }

    const facts = written.value;
    if (planFor(facts, rules).outcome !== 'fits') {
      context.log.warn({ file, facts }, 'A converted video does not fit its rules.');
      return err(
        'Even converted, it does not fit. Export it within the limits that `platforms` gives.',
      );
    }
    return ok({ file: await storeFile(context, { path: to }, facts.format), facts });
  });
}

/** If the media has gone, or another process was quicker, the file stays released. */
function record(
  { db }: Context,
  { media, rules }: RenditionOrder,
  rendered: Rendered,
): Promise<void> {
  const { file = null, facts = null } = rendered.unwrapOr(null) ?? {};
  const failure = rendered.isErr() ? rendered.error : null;
  return db.atomically(async (tx) => {
    const added = await tx.execute(sql`
      insert into publishing.rendition (company_id, media_id, rules_hash, file, facts, failure)
      select ${COMPANY}, id, ${rulesHashOf(media.facts, rules)}, ${file}, ${jsonb(facts)}, ${failure}
      from publishing.media where company_id = ${COMPANY} and id = ${media.id} for key share
      on conflict do nothing`);
    if (added > 0) await keepFiles(tx, [file]);
  });
}
