import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { newFolder } from './processes.mjs';

/** Bluesky's real reference server, on loopback. It cuts the answer to a post that says "[cut]", once. */
export async function startPds() {
  if (!existsSync('test/peers/pds/node_modules'))
    throw new Error('Run `npm ci --prefix test/peers/pds` first.');
  const child = fork('test/peers/pds/serve.mjs', {
    execArgv: ['--import', path.resolve('test/support/loopback-only.mjs')],
    env: { PATH: process.env.PATH, TMPDIR: newFolder() },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const [{ url }] = await Promise.race([once(child, 'message'), exited]);

  const call = async (method: string, init = {}) => {
    const response = await fetch(`${url}/xrpc/${method}`, init);
    if (!response.ok) throw new Error(`${method}: ${await response.text()}`);
    return response;
  };
  const post = async (method: string, body: object, headers = {}) =>
    (
      await call(method, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(body),
      })
    ).json();

  return {
    url,
    async createAccount() {
      const handle = `u${randomBytes(5).toString('hex')}.test`;
      const { did, accessJwt } = await post('com.atproto.server.createAccount', {
        handle,
        email: `${handle}@example.com`,
        password: randomBytes(12).toString('hex'),
      });
      const { password } = await post(
        'com.atproto.server.createAppPassword',
        { name: 'Crier' },
        { authorization: `Bearer ${accessJwt}` },
      );
      return {
        did,
        connectInput: { platform: 'BLUESKY', serverUrl: url, handle, appPassword: password },
      };
    },
    /** Oldest first, as `{ uri, cid, value }`. */
    async postsOf({ did }) {
      return (
        await (
          await call(
            `com.atproto.repo.listRecords?repo=${did}&collection=app.bsky.feed.post&reverse=true`,
          )
        ).json()
      ).records;
    },
    async blobOf({ did }, cid: string) {
      return Buffer.from(
        await (await call(`com.atproto.sync.getBlob?did=${did}&cid=${cid}`)).arrayBuffer(),
      );
    },
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
