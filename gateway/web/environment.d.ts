/// <reference types="vite/client" />

/** The build sets this to each operation's name, with the hash that the gateway knows it by. */
declare const OPERATION_HASHES: Record<string, string>;

/** The build sets this to each interface of the schema, with the types that implement it. */
declare const POSSIBLE_TYPES: Record<string, string[]>;
