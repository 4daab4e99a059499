export * from './keyring.js';
export * from './tokens.js';
