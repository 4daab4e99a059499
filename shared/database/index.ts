export * from './batcher.js';
export * from './columns.js';
export { connect, type Connections, createPool } from './connections.js';
export * from './database.js';
export * from './loaders.js';
export * from './migrate.js';
export * from './persistently.js';
export { COMPANY, containing, given, joinSql, jsonb, type Sql, sql } from './sql.js';
export * from './worker-logger.js';
