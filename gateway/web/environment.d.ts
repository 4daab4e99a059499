/// <reference types="vite/client" />

/** Set by build.mjs: each operation's name, and the hash that the gateway knows it by. */
declare const OPERATION_HASHES: Record<string, string>;

/** Set by build.mjs: each interface of the schema, and its types. */
declare const POSSIBLE_TYPES: Record<string, string[]>;
