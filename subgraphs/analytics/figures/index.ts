export { ActivityEntity } from './activity.entity.js';
export { ACTIVITY_PROPERTIES, activityFrom } from './activity.store.js';
export {
  engagementOf,
  type Figure,
  figuresFrom,
  mergeFigures,
  percentOf,
  POST_COUNTS,
  sumOf,
} from './figures.js';
export {
  Activity,
  CollectedActivity,
  ContentTypeEnum,
  FigureField,
  SimulatedField,
} from './figures.types.js';
