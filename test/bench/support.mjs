import { execFileSync, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import '../support/loopback-only.mjs';
import { startPostgres } from '../support/global-setup.mjs';
import { createSettings, killLeftovers, launch, runSql } from '../support/processes.mjs';

const children = new Set();

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values) => percentile(values, 0.5);
export const rounded = (value, digits = 2) => Number(value.toFixed(digits));

/** Runs a benchmark on a PostgreSQL of its own, and leaves nothing behind. */
export async function withPostgres(work) {
  const folder = await mkdtemp(path.join(tmpdir(), 'crier-bench-'));
  await chmod(folder, 0o755);
  const postgres = await startPostgres(folder);
  Object.assign(process.env, { CRIER_TEST_FOLDER: folder, CRIER_TEST_POSTGRES: postgres.url });
  try {
    return await work();
  } finally {
    killLeftovers();
    for (const child of children) child.kill('SIGKILL');
    await postgres.stop();
    await rm(folder, { recursive: true, force: true });
  }
}

/** The rate limit stays on, and out of reach, so that its cost is measured. */
export async function startCrier(overrides = {}) {
  const settings = await createSettings({
    CRIER_RATE_LIMIT_PER_MINUTE: '100000000',
    NODE_OPTIONS: process.env.CRIER_BENCH_NODE_OPTIONS,
    ...overrides,
  });
  const running = await launch(['start'], settings);
  const sql = (statement, values) => runSql(settings.DATABASE_URL, statement, values);
  return { ...running, settings, sql, url: `http://127.0.0.1:${settings.PORT}` };
}

/** Starts one of the benchmark's own programs, and waits for its first message. */
export async function startProgram(file, options = {}) {
  const child = fork(new URL(file, import.meta.url), [JSON.stringify(options)], {
    execArgv: ['--import', path.resolve('test/support/loopback-only.mjs')],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    env: { PATH: process.env.PATH, NODE_ENV: 'production', APOLLO_TELEMETRY_DISABLED: 'true' },
  });
  children.add(child);
  const failed = once(child, 'exit').then(() => [{ failed: true }]);
  const [hello] = await Promise.race([once(child, 'message'), failed]);
  if (hello.failed) throw new Error(`${file} did not start.`);
  return { ...hello, child, stop: () => child.kill('SIGKILL') };
}

/** The value of the operation's one root field. Any error ends the benchmark. */
export async function ask({ url, token }, query, variables = {}) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  const [value] = Object.values(data ?? {});
  if (errors || value?.refusal) throw new Error(JSON.stringify(errors ?? value));
  return value;
}

export function mutate(client, name, selection, input) {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  return ask(
    client,
    `mutation ($input: ${type}!) { ${name}(input: $input) { ... on DomainError { refusal: message } ${selection} } }`,
    { input },
  );
}

/** A company whose posts need no approval, with an API key. */
export async function newCompany({ url }) {
  const input = {
    email: `${randomUUID()}@example.test`,
    password: randomUUID(),
    companyName: 'Benchmark',
  };
  const session = await mutate(
    { url },
    'signUp',
    '... on Session { accessToken company { id } user { id } }',
    input,
  );
  const owner = { url, token: session.accessToken };
  await mutate(owner, 'updatePublishingSettings', '__typename', { approvalPolicy: 'NONE' });
  const key = await mutate(owner, 'createApiKey', '... on IssuedApiKey { secret }', {
    name: 'Benchmark',
    scopes: ['READ', 'WRITE', 'ADMIN'],
  });
  return { url, token: key.secret, id: session.company.id, userId: session.user.id };
}

export async function until(check, patienceMs, pauseMs = 250) {
  for (const deadline = Date.now() + patienceMs; !(await check()); await sleep(pauseMs)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${check}`);
  }
}

/** Resident memory in MB, and CPU time in seconds, as Linux reports them. */
export function usageOf(pid) {
  const [status, schedstats] = [`cat /proc/${pid}/status`, `cat /proc/${pid}/task/*/schedstat`].map(
    (command) => execFileSync('sh', ['-c', command], { encoding: 'utf8' }),
  );
  const nanoseconds = schedstats
    .trim()
    .split('\n')
    .reduce((sum, line) => sum + Number(line.split(' ')[0]), 0);
  return {
    megabytes: Number(/VmRSS:\s+(\d+)/.exec(status)[1]) / 1024,
    cpuSeconds: nanoseconds / 1e9,
  };
}
