import type { Feature } from '#shared/runtime';
import { mediaService } from '../media/index.js';
import { PreviewResolver } from './preview.resolver.js';

export const previews: Feature = { needs: [mediaService], resolvers: [PreviewResolver] };
