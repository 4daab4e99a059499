export * from './access.js';
export * from './context.js';
export * from './endpoint.js';
export * from './failures.js';
export * from './feature.js';
export * from './route.js';
export * from './runtime.js';
