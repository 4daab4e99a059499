import { type Feature, onJob } from '#shared/runtime';
import {
  findOutdatedJob,
  findOutdatedTimes,
  followZoneRules,
  followZoneRulesJob,
} from './follow-zone-rules.js';

export const zoneChanges: Feature = {
  jobs: [
    onJob(findOutdatedJob, findOutdatedTimes, { cron: '* * * * *', runsAtStart: true }),
    onJob(followZoneRulesJob, followZoneRules),
  ],
};
