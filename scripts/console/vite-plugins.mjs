import path from 'node:path';
import {
  persist,
  possibleTypesOf,
  readOperations,
  readSchema,
  SCHEMA_FILE,
} from './operations.mjs';

/** Gives the site each operation's hash, and writes the operations' texts for the gateway. */
export function persistedOperations() {
  let operations = [];
  return {
    name: 'crier:persisted-operations',
    async config(_, { command }) {
      const schema = await readSchema();
      // The development server needs no hashes: see gateway/web/api/create-client.ts.
      if (command === 'build') operations = persist(schema, await readOperations());
      return {
        define: {
          OPERATION_HASHES: Object.fromEntries(operations.map(({ name, hash }) => [name, hash])),
          POSSIBLE_TYPES: possibleTypesOf(schema),
        },
      };
    },
    generateBundle() {
      const texts = Object.fromEntries(operations.map(({ hash, text }) => [hash, text]));
      this.emitFile({ type: 'asset', fileName: 'operations.json', source: JSON.stringify(texts) });
    },
  };
}

/** Writes api/generated.ts again when an operation or the schema changes. Vite then reloads it. */
export function watchOperations() {
  return {
    name: 'crier:watch-operations',
    apply: 'serve',
    async configureServer(server) {
      const { writeTypes } = await import('./types.mjs');
      let hasFailed = false;
      const regenerate = async () => {
        try {
          await writeTypes();
          // Undoing a mistake changes no module, so nothing else would clear the error's overlay.
          if (hasFailed) server.ws.send({ type: 'full-reload' });
          hasFailed = false;
        } catch (error) {
          hasFailed = true;
          server.config.logger.error(String(error));
          server.ws.send({ type: 'error', err: { message: String(error), stack: '' } });
        }
      };

      let latest = regenerate();
      server.watcher.add(SCHEMA_FILE).on('all', (_, file) => {
        // A restart reads the schema's interfaces again, and regenerates the types too.
        if (path.resolve(file) === SCHEMA_FILE) void server.restart();
        else if (file.endsWith('.graphql')) latest = latest.then(regenerate);
      });
      await latest;
    },
  };
}
