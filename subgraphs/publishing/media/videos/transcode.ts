import { err, type Result } from 'neverthrow';
import type { VideoFacts } from '../media-facts.js';
import { type FfmpegFailure, runFfmpeg } from './ffmpeg.js';
import { inspectVideo } from './inspect-video.js';
import { AUDIO_BITS_PER_SECOND, type VideoTarget } from './plan-video.js';

const DEMUXERS: Record<VideoFacts['format'], string> = {
  mp4: 'mov',
  mov: 'mov',
  webm: 'matroska',
  mkv: 'matroska',
};

interface Conversion {
  from: string;
  to: string;
  video: VideoFacts;
  target: VideoTarget;
}

/** Converts a local video to its target, and returns the facts of the new file. */
export async function transcode(
  ffmpeg: string,
  { from, to, video, target }: Conversion,
): Promise<Result<VideoFacts, FfmpegFailure>> {
  // prettier-ignore
  const run = await runFfmpeg(ffmpeg, [
    // With the format named and one protocol allowed, no file can make ffmpeg read another.
    '-protocol_whitelist', 'file', '-f', DEMUXERS[video.format], '-i', from,
    '-map', '0:V:0', '-map', '0:a:0?', '-map_metadata', '-1', '-map_chapters', '-1',
    ...(target.keepsPicture ? ['-c:v', 'copy'] : pictureOptions(video, target)),
    '-c:a', 'aac', '-b:a', String(AUDIO_BITS_PER_SECOND), '-ar', '48000', '-ac', '2',
    '-movflags', '+faststart', '-f', 'mp4', to,
  ]);
  if (run.isErr()) return err(run.error);
  return (await inspectVideo(to, 'mp4')).mapErr(({ message }) => ({
    reason: 'ffmpeg could not convert it. Export it again.',
    output: message,
  }));
}

function pictureOptions(video: VideoFacts, target: VideoTarget): string[] {
  const { width, height, framesPerSecond, maxBitsPerSecond } = target;
  // The crop is given as shares of the input's sides, because its pixels may not be square.
  const shape = width / height / (video.width / video.height);
  const filters = [
    `crop=iw*${Math.min(shape, 1)}:ih*${Math.min(1 / shape, 1)}`,
    `scale=${width}:${height}`,
    'setsar=1',
    ...(framesPerSecond === null ? [] : [`fps=${framesPerSecond}`]),
  ];
  // The encoder may exceed its bit rate by one buffer, so a short video needs a small buffer.
  const bufferBits = Math.floor(maxBitsPerSecond * Math.min(2, video.seconds / 20));
  // prettier-ignore
  return [
    '-vf', filters.join(','), '-pix_fmt', 'yuv420p',
    '-c:v', 'libx264', '-preset', 'veryfast', '-crf', '21',
    '-maxrate', String(maxBitsPerSecond), '-bufsize', String(bufferBits),
  ];
}
