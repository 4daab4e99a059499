import { someMedia } from './adapter-kit.js';
import { aPortableImage, aPortableVideo } from './portable-media.js';
import type { GraphSimulator } from './simulators/graph-simulator.js';

/** Media for an adapter test, at an address that this simulator can download. */
export async function aHostedImage(simulator: GraphSimulator, altText: string | null = null) {
  const bytes = await aPortableImage();
  return { bytes, ...someMedia(bytes, { altText, publicUrl: simulator.host(bytes) }) };
}

export function aHostedVideo(simulator: GraphSimulator) {
  const bytes = aPortableVideo(10_000);
  const publicUrl = simulator.host(bytes);
  return { bytes, ...someMedia(bytes, { kind: 'video', mimeType: 'video/mp4', publicUrl }) };
}

/** As a simulator keeps it. */
export const stored = ({ bytes, altText }) => ({ bytes, altText });
