import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { inRoot, readIfPresent } from '../build/checkout.mjs';

const DATA_DIR = inRoot('.crier/dev');
const CREDENTIALS_FILE = path.join(DATA_DIR, 'credentials.json');
/** A developer's shell may point these at a real installation, which must stay untouched. */
const CRIER_SETTING = /^(CRIER_.*|DATABASE_URL|REDIS_URL|SMTP_URL)$/;
/** How long a restart waits for requests and jobs in flight. */
const STOP_TIMEOUT_MS = 3000;

const isAlive = (child) => child?.exitCode === null && child.signalCode === null;

/** The development installation: one PostgreSQL that stays up, and a Crier that is replaced. */
export class DevCrier {
  #url;
  #installation;
  #environment;
  #child;
  /** The next Crier's process, which loads the libraries while nothing is happening. */
  #standby;
  #hasStarted = false;
  #isStopped = false;

  /** `url` is the address of Vite, through which a browser reaches this Crier. */
  constructor(url) {
    this.#url = url;
  }

  get isRunning() {
    return isAlive(this.#child);
  }

  /** Starts the database, and returns the address that Crier will listen on. It needs a build. */
  async open() {
    const { openInstallation } =
      await import('../../dist/gateway/installation/open-installation.js');
    const { probePort } = await import('../../dist/gateway/installation/ports.js');
    const { readCoreSettings } = await import('../../dist/shared/config/index.js');
    this.#installation = await openInstallation(readCoreSettings({ CRIER_DATA_DIR: DATA_DIR }));
    const port = await probePort('127.0.0.1', 0);
    this.#environment = {
      ...Object.fromEntries(
        Object.entries(process.env).filter(([name]) => !CRIER_SETTING.test(name)),
      ),
      // As in the `crier` command. Without it, graphql-js does slow extra checks.
      NODE_ENV: 'production',
      PORT: String(port),
      CRIER_HOST: '127.0.0.1',
      CRIER_PUBLIC_URL: this.#url,
      CRIER_DATA_DIR: DATA_DIR,
      DATABASE_URL: this.#installation.databaseUrl,
    };
    return `http://127.0.0.1:${port}`;
  }

  /** Resolves when the new process is ready, or has failed. */
  async restart() {
    const began = performance.now();
    await this.#endProcess();
    if (this.#isStopped) return;
    const child = isAlive(this.#standby) ? this.#standby : this.#fork();
    // If the process has just ended, its exit is reported below.
    child.send('start', () => undefined);
    this.#child = child.once('exit', (status) => {
      if (status && !child.killed) console.error('Crier stopped. Waiting for the next edit.');
    });

    const ready = await new Promise((resolve) => {
      child.once('message', resolve).once('exit', () => resolve(null));
    });
    if (!this.#isStopped) this.#standby = this.#fork();
    if (!ready) return;
    // Crier tells the first credentials only once, so they are kept for later runs.
    if (ready.firstCredentials) {
      writeFileSync(CREDENTIALS_FILE, JSON.stringify(ready.firstCredentials), { mode: 0o600 });
    }
    const seconds = ((performance.now() - began) / 1000).toFixed(1);
    console.log(this.#hasStarted ? `Crier restarted in ${seconds} s.` : this.#welcome());
    this.#hasStarted = true;
  }

  /** Stops Crier for good. */
  stop() {
    this.#isStopped = true;
    if (this.#standby !== this.#child) this.#standby?.kill();
    return this.#endProcess();
  }

  /** Stops the database. */
  async close() {
    await this.#installation?.close();
  }

  #fork() {
    return fork(inRoot('scripts/dev/server.mjs'), { cwd: DATA_DIR, env: this.#environment });
  }

  async #endProcess() {
    if (!this.isRunning) return;
    const child = this.#child;
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS);
    child.kill();
    await once(child, 'exit');
    clearTimeout(timer);
  }

  #welcome() {
    const first = JSON.parse(readIfPresent(CREDENTIALS_FILE));
    return [
      '',
      `Crier is running at ${this.#url}`,
      `  API and explorer  ${this.#url}/graphql`,
      `  Data folder       ${DATA_DIR}`,
      ...(first
        ? [
            `  Email             ${first.email}`,
            `  Password          ${first.password}`,
            `  API key           ${first.apiKey}`,
          ]
        : ['The first credentials are lost. For new ones, stop and delete the data folder.']),
      '',
    ].join('\n');
  }
}
