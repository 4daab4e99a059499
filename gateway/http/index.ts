// The HTTP server and its routes.
export { createServer, send } from './create-server.js';
export { addHealthRoutes, type HealthCheck } from './health-routes.js';
export { addInternalRoutes } from './internal-routes.js';
export { addMetricsRoute } from './metrics-route.js';
export { addPublicRoutes } from './public-routes.js';
