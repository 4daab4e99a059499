// Uploads and alt texts are saved apart from their post, which must not be submitted ahead of them.
const inFlight = new Set<Promise<boolean>>();

/** The promise says whether the save succeeded. A save that fails tells the user itself. */
export function trackSave(save: Promise<boolean>): void {
  inFlight.add(save);
  void save.finally(() => inFlight.delete(save));
}

/** Waits for the saves in flight, and says whether all of them succeeded. */
export async function isMediaSaved(): Promise<boolean> {
  return (await Promise.all(inFlight)).every(Boolean);
}
