import { useEffect, useState } from 'react';
import { UserZoneDocument } from '../api/generated.js';
import { type Read, useRead } from '../api/use-read.js';
import { setUserZone } from '../ui/local-time.js';

const BROWSER_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Loads the offsets of the browser's zone, once. The value is true when times can be shown. */
export function useUserZone(): Read<true> {
  const [isLoaded, setLoaded] = useState(false);
  const read = useRead(UserZoneDocument, { name: BROWSER_ZONE }, { skip: isLoaded, fresh: true });
  useEffect(() => {
    if (!read.value) return;
    setUserZone(read.value.zone);
    setLoaded(true);
  }, [read.value]);
  return { ...read, isLoading: !isLoaded && !read.error, value: isLoaded || undefined };
}
