import type { Feature } from '#shared/runtime';
import { SettingsEntity } from './settings.entity.js';
import { SettingsResolver } from './settings.resolver.js';

export {
  pauseAfterRestore,
  readCompanySettings,
  setPaused,
  settingsWatchers,
} from './company-settings.js';
export { type CompanySettings, DEFAULT_SETTINGS, SettingsEntity } from './settings.entity.js';

export const settings: Feature = {
  entities: [SettingsEntity],
  resolvers: [SettingsResolver],
};
