const MILLISECONDS_A_SLICE = 8;

/** Calls `make` for 0 up to `count`, and lets the page draw every few milliseconds. */
export async function timesInSlices<T>(count: number, make: (index: number) => T): Promise<T[]> {
  const results: T[] = [];
  while (results.length < count) {
    await new Promise((resolve) => setTimeout(resolve));
    const until = performance.now() + MILLISECONDS_A_SLICE;
    do results.push(make(results.length));
    while (results.length < count && performance.now() < until);
  }
  return results;
}

/** Slow work as a stage needs it: `fetchFor` returns `waiting`, and `world` reads `result`. */
export class Pending<T> {
  result: T | undefined;
  waiting: Promise<void> | undefined;

  constructor(readonly whenDone: Promise<T>) {
    this.waiting = whenDone.then((result) => void Object.assign(this, { result, waiting: undefined }));
  }
}
