/** Behind the notifications that share the outbound lane: someone may be waiting for those. */
export const COLLECTION_PRIORITY = 10;
