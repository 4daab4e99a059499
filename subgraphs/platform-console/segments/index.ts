import type { Feature } from '#shared/runtime';
import { PickerResolver } from './pickers/picker.resolver.js';
import { SegmentEntity } from './segment.entity.js';
import { SegmentResolver } from './segment.resolver.js';

export const segments: Feature = {
  entities: [SegmentEntity],
  resolvers: [SegmentResolver, PickerResolver],
};
