// Uploads and alt texts are saved apart from their post, which must not be submitted ahead of them.
const inHand = new Set<Promise<boolean>>();

/** The work says whether it succeeded, and tells the user if not. */
export function keepInHand(work: Promise<boolean>): void {
  inHand.add(work);
  void work.finally(() => inHand.delete(work));
}

/** Waits for the work in hand, and says whether all of it succeeded. */
export async function isMediaSaved(): Promise<boolean> {
  return (await Promise.all(inHand)).every(Boolean);
}
