import type { ConsoleFeature } from '../services.js';
import { PickerResolver } from './pickers/picker.resolver.js';
import { SegmentEntity } from './segment.entity.js';
import { SegmentResolver } from './segment.resolver.js';

export const segments: ConsoleFeature = {
  entities: [SegmentEntity],
  resolvers: [SegmentResolver, PickerResolver],
};
