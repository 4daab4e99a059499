// Opens an installation (its data folder, secret and database), runs Crier on it, and backs it up.
// This file loads all of Crier. A light command imports roles.ts or local-url.ts directly instead.
export { withClient } from './backup/connection.js';
export { reportLostSecrets } from './backup/lost-secrets.js';
export { reseal } from './backup/reseal.js';
export { restoreBackup } from './backup/restore-backup.js';
export { refuseUnfinishedRestore } from './backup/unfinished-restore.js';
export { writeBackup } from './backup/write-backup.js';
export { replaceSecretFile } from './data-folder/secret-file.js';
export type { Installation } from './installation.js';
export { requireInstalled, withInstallation } from './open-installation.js';
export { runServer } from './run-server.js';
export { type FirstCredentials, makeFirstOperator } from './wiring/first-operator.js';
export { servePrivateApi, wire, type Wiring } from './wiring/start-crier.js';
