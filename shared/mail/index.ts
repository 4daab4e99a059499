export * from './mailer.js';
export { type Mail, singleLine } from './message.js';
