// `npm run dev`: Crier, restarted after each edit, behind Vite, which serves the web console.
//
// `node --watch` cannot do the restarting. It follows only the files that a process has imported,
// so it misses a new migration, and it would restart in the middle of a build. It would also stop
// the embedded PostgreSQL each time. Here the database belongs to this process, and stays up.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import watcher from '@parcel/watcher';
import { inRoot, ROOT } from './build/checkout.mjs';
import { VITE } from './build/console.mjs';
import { withBuildLock } from './build/lock.mjs';
import { buildServer, SOURCE_FOLDERS, WEB_CONSOLE } from './build/server.mjs';
import { DevCrier } from './dev/dev-crier.mjs';

const port = Number(process.env.PORT ?? 5173);
const crier = new DevCrier(`http://127.0.0.1:${port}`);
let vite;
let isStopping = false;

// Updates run one after another, and edits that come during one are served by a single next one.
let latest = Promise.resolve();
let isQueued = false;
function queueUpdate() {
  if (isQueued) return;
  isQueued = true;
  latest = latest.then(update).catch((error) => {
    console.error(error.isOperational ? error.message : error);
    void stop(1);
  });
}

async function update() {
  isQueued = false;
  if (isStopping || !(await build())) return;
  if (!vite) {
    const serverUrl = await crier.open();
    vite = startVite(serverUrl);
  }
  await crier.restart();
}

/** Says whether Crier needs a restart. After a syntax error, the last good build keeps running. */
async function build() {
  try {
    return (await withBuildLock(buildServer)) || !crier.isRunning;
  } catch (error) {
    console.error(`${error.message}\nThe build failed. Waiting for the next edit.`);
    return false;
  }
}

function startVite(serverUrl) {
  const child = spawn(process.execPath, [...VITE, '--port', String(port)], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'development', CRIER_DEV_SERVER_URL: serverUrl },
    // Vite ends when its input closes, so it does not outlive this process even after a kill.
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  return { child, exited: once(child, 'exit').then(([status]) => void stop(status ?? 0)) };
}

async function stop(status) {
  if (isStopping) return;
  isStopping = true;
  await crier.stop();
  await latest;
  vite?.child.kill();
  await Promise.all([vite?.exited, crier.close()]);
  process.exit(status);
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop(0));
for (const folder of SOURCE_FOLDERS) {
  await watcher.subscribe(inRoot(folder), queueUpdate, { ignore: [inRoot(WEB_CONSOLE)] });
}
queueUpdate();
