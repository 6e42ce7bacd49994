// Local storage, and the tab's own, which a browser's settings can forbid.

type Area = 'localStorage' | 'sessionStorage';

/** Null if nothing is stored, or nothing may be read. */
export function readStored(key: string, area: Area = 'localStorage'): string | null {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** Stores text, or with null removes it. Says whether it could. */
export function writeStored(key: string, text: string | null, area: Area = 'localStorage'): boolean {
  try {
    if (text === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}
