// A part of Lustro that did not arrive is worth trying again, unlike any other failure.
import { t } from '../language/t';

const failures = new WeakSet<object>();

/** Vite reports each script that it could not import. Browsers word that error each in their own way. */
export const noteFailedImports = (): void =>
  addEventListener('vite:preloadError', (event) => failures.add((event as Event & { payload: Error }).payload));

export const isFailedDownload = (error: unknown): boolean =>
  error instanceof Error && (failures.has(error) || isFailedDownload(error.cause));

/** One of Lustro's own files. */
export async function fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(t('the server answered {status}', { status: response.status }));
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    const values = { file: url.slice(url.lastIndexOf('/') + 1), cause: (cause as Error).message };
    const message = url.startsWith('data:')
      ? t('Could not fetch a built-in file: {cause}.', values)
      : t('Could not fetch {file}: {cause}.', values);
    const error = new Error(message, { cause });
    failures.add(error);
    throw error;
  }
}
