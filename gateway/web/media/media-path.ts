/** A media link names Crier's public address, and the console may have been opened at another. */
export function mediaPath(url: string): string {
  return url.slice(url.lastIndexOf('/media/'));
}
