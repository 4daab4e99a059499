// Plain JavaScript, because Jest's global setup uses it too.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

const START_TIMEOUT_MS = 120_000;

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function runSql(databaseUrl, text, values) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export async function createDatabase() {
  const url = new URL(process.env.CRIER_TEST_POSTGRES);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await runSql(url.href, `create database ${name}`);
  url.pathname = name;
  return url.href;
}

/** The settings of a new installation, with a database, folder and port of its own. */
export async function createSettings(overrides = {}) {
  return {
    PORT: String(await freePort()),
    DATABASE_URL: overrides.DATABASE_URL ?? (await createDatabase()),
    CRIER_DATA_DIR: mkdtempSync(path.join(process.env.CRIER_TEST_FOLDER, 'data-')),
    CRIER_SECRET: randomBytes(32).toString('hex'),
    CRIER_OPERATOR_KEY: randomBytes(32).toString('hex'),
    CRIER_SIGNUP: 'open',
    CRIER_ALLOW_PRIVATE_HOSTS: '127.0.0.1',
    CRIER_RATE_LIMIT_PER_MINUTE: '0',
    ...overrides,
  };
}

/** Runs the `crier` command with these settings alone, and waits until it is ready. */
export async function launch(command, settings, { until = '/readyz' } = {}) {
  const folder = mkdtempSync(path.join(process.env.CRIER_TEST_FOLDER, 'process-'));
  const logFile = path.join(folder, 'output.log');
  const output = openSync(logFile, 'a');
  const child = spawn(
    process.execPath,
    [
      '--import',
      path.resolve('test/support/loopback-only.mjs'),
      path.resolve('dist/gateway/cli/main.js'),
      ...command,
    ],
    {
      cwd: folder,
      env: { PATH: process.env.PATH, ...settings },
      stdio: ['ignore', output, output],
    },
  );
  closeSync(output);
  const exited = once(child, 'exit');
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (until && !(await answers(`http://127.0.0.1:${settings.PORT}${until}`))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop('SIGKILL');
      throw new Error(
        `crier ${command.join(' ')} did not start:\n${readFileSync(logFile, 'utf8')}`,
      );
    }
    await sleep(100);
  }
  return { child, logFile, stop };
}

/** What any process of this test run has logged about a request or record. */
export function logLinesAbout(id) {
  const folder = process.env.CRIER_TEST_FOLDER;
  return readdirSync(folder)
    .filter((name) => name.startsWith('process-'))
    .flatMap((name) => readFileSync(path.join(folder, name, 'output.log'), 'utf8').split('\n'))
    .filter((line) => line.includes(id));
}

function answers(url) {
  return fetch(url).then(
    (response) => response.ok,
    () => false,
  );
}
