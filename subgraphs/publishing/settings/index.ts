import type { PublishingFeature } from '../services.js';
import { SettingsEntity } from './settings.entity.js';
import { SettingsResolver } from './settings.resolver.js';

export const settings: PublishingFeature = {
  entities: [SettingsEntity],
  resolvers: [SettingsResolver],
};
