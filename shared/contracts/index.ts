export * from './figures.js';
export * from './platform.js';
export * from './usage.js';
