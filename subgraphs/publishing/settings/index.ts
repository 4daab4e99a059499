import type { Feature } from '#shared/runtime';
import { SettingsEntity } from './settings.entity.js';
import { SettingsResolver } from './settings.resolver.js';

export { setPaused, settingsWatchers } from './change-settings.js';
export { type CompanySettings, DEFAULT_SETTINGS } from './settings.entity.js';
export { readCompanySettings } from './settings.queries.js';

export const settings: Feature = {
  entities: [SettingsEntity],
  resolvers: [SettingsResolver],
};
