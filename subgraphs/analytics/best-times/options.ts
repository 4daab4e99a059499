import type { Platform } from '#shared/contracts';

export interface BestTimesOptions {
  platform: Platform;
  timeZone: string;
  minSampleSize: number;
  recencyDays: number;
  recencyWeight: number;
}

export const DEFAULT_OPTIONS = {
  timeZone: 'UTC',
  minSampleSize: 5,
  recencyDays: 30,
  recencyWeight: 2,
};
