import { readCoreSettings } from '#shared/config';
import { required } from '#shared/errors';
import { createLogger } from '#shared/logging';
import { startCrier } from '../wiring/start-crier.js';

const settings = readCoreSettings(process.env);
const crier = await startCrier({
  settings,
  environment: process.env,
  databaseUrl: required(settings.DATABASE_URL, 'DATABASE_URL'),
  secret: required(settings.CRIER_SECRET, 'CRIER_SECRET'),
  dataDir: required(settings.CRIER_DATA_DIR, 'CRIER_DATA_DIR'),
  log: createLogger(settings.CRIER_LOG_LEVEL),
});
process.once('SIGTERM', () => void crier.stop());
