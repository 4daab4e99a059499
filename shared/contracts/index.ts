export * from './actor.js';
export * from './console-port/access.js';
export * from './console-port/identity.js';
export * from './figures.js';
export * from './platform.js';
export * from './port.js';
export * from './publishing-port/channels.js';
export * from './usage.js';
