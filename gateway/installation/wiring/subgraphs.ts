import type { Subgraph } from '#shared/graphql';
import { analytics } from '../../../subgraphs/analytics/index.js';
import { platformConsole } from '../../../subgraphs/platform-console/index.js';
import { publishing } from '../../../subgraphs/publishing/index.js';

export const SUBGRAPHS: Subgraph[] = [platformConsole, publishing, analytics];

/** The subgraphs own these PostgreSQL schemas. */
export const DATABASE_SCHEMAS = ['console', 'publishing', 'analytics'];
