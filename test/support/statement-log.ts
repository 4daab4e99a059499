import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback relay to PostgreSQL that notes each statement run through it. */
export async function startStatementLog(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const statements: { text: string; isPrepared: boolean }[] = [];
  const server = createServer((client) => {
    const database = connect(Number(target.port), target.hostname).setNoDelay();
    client.setNoDelay().on('data', statementReader(statements));
    client.pipe(database).pipe(client);
    client.on('error', () => database.destroy());
    database.on('error', () => client.destroy());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');

  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${server.address().port}`;
  return {
    url: url.href,
    /** What ran while `work` did, background jobs included. */
    async during(work: () => Promise<unknown>) {
      const start = statements.length;
      await work();
      return statements.slice(start);
    },
    stop: () => server.close(),
  };
}

/** Follows a client's side of the wire protocol: a type byte, a length, and strings ended by NUL. */
function statementReader(statements) {
  const parsed = new Map();
  let unread = Buffer.alloc(0);
  // The start-up message alone has no type.
  let typeLength = 0;
  return (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    while (unread.length >= typeLength + 4) {
      const end = typeLength + unread.readInt32BE(typeLength);
      if (unread.length < end) return;
      const type = unread.toString('latin1', 0, typeLength);
      const [first, second] = unread.toString('utf8', typeLength + 4, end).split('\0', 2);
      if (type === 'Q') statements.push({ text: first, isPrepared: false });
      if (type === 'P') parsed.set(first, second);
      if (type === 'B') statements.push({ text: parsed.get(second), isPrepared: second !== '' });
      unread = unread.subarray(end);
      typeLength = 1;
    }
  };
}
