import type { Feature } from '#shared/runtime';
import { HistoryResolver } from './history.resolver.js';

export const history: Feature = { resolvers: [HistoryResolver] };
