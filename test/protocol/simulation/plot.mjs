// What people do in an episode: they write, edit, cancel, pause, restore, and answer Crier's questions.
import * as people from '../model/people.mjs';
import { land, toPublished } from '../model/platform.mjs';
import { addRow, doneCount, wakeBlocked } from '../model/store.mjs';
import { freshText, similarText, writerFor } from './texts.mjs';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
/** The deliveries fall due between these two times after the start. */
const [FIRST_DUE, LAST_DUE] = [4 * HOUR, 5 * HOUR];

const byOther = (part) => ({ owner: null, step: 0, parentId: null, content: { parts: [part] } });

export function writePlot(episode, deliveries) {
  const { random } = episode;
  const write = writerFor(random);
  // Deliveries come in bursts, so that look-alikes are often in flight together.
  const slots = Array.from({ length: 6 }, () => random.between(FIRST_DUE, LAST_DUE));
  for (let place = 0; place < deliveries; place += 1)
    addDelivery(episode, place, write(), random.pick(slots));
  if (random.chance(0.1)) addOutage(episode, random.pick(slots));
  if (random.chance(0.1)) addRestore(episode, random.pick(slots));
}

function addDelivery(episode, place, written, dueIn) {
  const { world, random } = episode;
  const mediaCount = written.text === '' || random.chance(0.2) ? random.between(1, 2) : 0;
  const parts = [{ role: 'post', ...written, mediaCount }];
  for (const role of ['thread', 'first-comment'])
    if (random.chance(0.06)) parts.push({ role, ...freshText(random), mediaCount: 0 });
  const isDraft = random.chance(0.03);
  const content = { parts, isPrivate: random.chance(0.1) };
  addRow(world, `d${place}`, content, isDraft ? null : world.now + dueIn);

  const at = (delay, name, act) => episode.after(delay, () => episode.act(place, name, act));
  const whileEditable = (act) => (row) => {
    if (!row.isPostStarted) act(row);
  };
  // A post is moved or reworded, never both: the named assumption about what a restore forgets.
  if (isDraft || random.chance(0.03))
    at(
      dueIn - random.between(1, 50 * MINUTE),
      'is scheduled for now',
      whileEditable((row) => people.schedule(world, row, world.now)),
    );
  else if (random.chance(0.05))
    at(
      dueIn - random.between(1, 40 * MINUTE),
      'is reworded',
      whileEditable((row) => row.state.name === 'READY' && reword(episode, row, row.state.dueAt)),
    );
  if (random.chance(0.04))
    at(
      dueIn + random.pick([-10 * MINUTE, 1000, 1000, 2 * MINUTE]) * random.next(),
      'is canceled',
      (row) => {
        if (!world.code.hasEnded(row.state) || row.state.name === 'FAILED')
          people.cancel(world, row);
      },
    );

  const nearby = () => dueIn + random.between(-MINUTE, 2 * MINUTE);
  const post = (delay, text) =>
    episode.after(delay, () => land(world, byOther({ ...text, mediaCount })));
  if (random.chance(0.15)) post(nearby(), freshText(random));
  if (random.chance(0.03)) post(nearby(), similarText(written, world.platform));
  // The named assumption: someone else's identical text is there only before the window.
  if (random.chance(0.03)) post(episode.allowsIdenticalPosts ? nearby() : 0, written);
}

function reword({ world, random }, row, dueAt) {
  const [first, ...rest] = row.content.parts;
  const parts = [{ ...first, ...freshText(random) }, ...rest];
  people.schedule(world, row, dueAt, { ...row.content, parts });
}

function addOutage(episode, dueIn) {
  const { world, random, workers } = episode;
  const start = dueIn + random.pick([-MINUTE, 300, 5000, MINUTE]);
  const change = (delay, changes) =>
    episode.after(delay, () => {
      episode.disturbAll(JSON.stringify(changes));
      Object.assign(world, changes);
      wakeBlocked(world);
      workers.wakeAll();
    });
  const kind = random.pick(['PAUSED', 'EXPIRED', 'DISCONNECTED']);
  const isPause = kind === 'PAUSED';
  change(start, isPause ? { isPaused: true } : { channelStatus: kind });
  const end = start + random.between(1, 90) * MINUTE;
  change(end, isPause ? { isPaused: false } : { channelStatus: 'ACTIVE' });
}

function addRestore(episode, dueIn) {
  const { world, random, workers } = episode;
  const backupIn = dueIn + random.pick([-HOUR, -5 * MINUTE, 400, 20_000, 10 * MINUTE]);
  const stopIn = backupIn + random.between(1, 80 * MINUTE);
  // The named assumption: by now, what the old installation sent has landed and is listed.
  const restoreIn = stopIn + MINUTE + world.platform.listingLagMs + random.between(1, 30 * MINUTE);
  let backup;
  episode.after(backupIn, () => (backup = people.backUp(world)));
  episode.after(stopIn, () => workers.stop());
  episode.after(restoreIn, () => {
    episode.disturbAll('the backup is restored');
    people.restore(world, backup);
    episode.noteRestore();
    workers.start();
  });
  episode.after(restoreIn + random.between(1, 30 * MINUTE), () => {
    people.resume(world);
    workers.wakeAll();
  });
  world.rows.forEach((row, place) => {
    if (row.state.dueAt !== null) return;
    episode.after(restoreIn + random.between(1, HOUR), () =>
      episode.act(place, 'is dealt with again', (draft) => {
        if (draft.state.name !== 'RESTORED' || draft.state.dueAt !== null) return;
        if (random.chance(0.2)) people.cancel(world, draft);
        else people.schedule(world, draft, world.now);
      }),
    );
  });
}

/** The named assumption: a person checks the account after the settling time, and sees the truth. */
export function answerLater(episode, place) {
  const { world, random } = episode;
  const { state: asked } = world.rows[place];
  if (!random.chance(asked.name === 'FAILED' ? 0.4 : 0.8)) return;
  episode.after(random.between(15, 45) * MINUTE, () =>
    episode.act(place, 'gets an answer from a person', (row) => {
      if (row.state !== asked) return;
      const post = people.livePostOf(world, row);
      const isLast = doneCount(asked) >= row.content.parts.length - 1;
      if (asked.name === 'FAILED') people.retry(world, row);
      else if (asked.name === 'HELD' && random.chance(0.3)) people.cancel(world, row);
      else if (post)
        people.confirm(world, row, isLast && random.chance(0.3) ? null : toPublished(post));
      else if (!row.isPostStarted && random.chance(0.3)) reword(episode, row, world.now);
      else people.retry(world, row);
    }),
  );
}
