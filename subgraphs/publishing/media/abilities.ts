import { defineService } from '#shared/runtime';
import { ffmpegService } from './videos/ffmpeg.js';

/** What this installation can do. With a platform's rules, it decides whether a file can be sent. */
export interface MediaAbilities {
  canTranscode: boolean;
  /** Whether a platform can download from CRIER_PUBLIC_URL. */
  isReachable: boolean;
}

export const mediaAbilitiesService = defineService(
  'media abilities',
  ({ settings: { CRIER_PUBLIC_URL: publicUrl }, outbound }, services): MediaAbilities => ({
    canTranscode: services.use(ffmpegService) !== null,
    isReachable: publicUrl !== undefined && outbound.blockReasonOf(publicUrl) === null,
  }),
);
