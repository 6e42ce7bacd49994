import { t } from '../language/t';

/** Larger input is refused before it is read. docs/files.md states these. */
export const LIMITS = {
  triangles: 2_500_000,
  vertices: 7_500_000,
  /** Of one polygon, whose triangles take time that grows with the square of this. */
  corners: 10_000,
  /** A glTF file's nodes, and its primitives times their instances. */
  parts: 100_000,
  nodeDepth: 1000,
  bytes: 256 * 2 ** 20,
  /** Of a tour or a course. So much of any text is examined for its encoding. */
  tourBytes: 5 * 2 ** 20,
  imageSide: 8192,
  photoSide: 16384,
  textures: 32,
  zipDepth: 3,
  joints: 1000,
};

/** Tells the user of something that is not drawn as the file has it. */
export type Warn = (text: string) => void;

/** Reports progress in 0..1, and now and then lets the page draw. */
export type Pace = (progress: number) => Promise<void>;

const TOO_MANY = {
  triangles: (limit: number) => t('it has more than {limit, number} triangles, which is the limit.', { limit }),
  vertices: (limit: number) => t('it has more than {limit, number} vertices, which is the limit.', { limit }),
  corners: (limit: number) =>
    t('it has more than {limit, number} corners in one polygon, which is the limit.', { limit }),
  parts: (limit: number) => t('it has more than {limit, number} parts or instances, which is the limit.', { limit }),
  nodeDepth: (limit: number) =>
    t('it has more than {limit, number} nodes within one another, which is the limit.', { limit }),
  joints: (limit: number) => t('it has more than {limit, number} joints, which is the limit.', { limit }),
};

export function checkCount(kind: keyof typeof TOO_MANY, count: number): void {
  if (count > LIMITS[kind]) throw new Error(TOO_MANY[kind](LIMITS[kind]));
}

export function checkBytes(count: number): void {
  if (count > LIMITS.bytes)
    throw new Error(t('it is more than {limit} MB unpacked, which is the limit.', { limit: LIMITS.bytes / 2 ** 20 }));
}

export function checkImage(width: number, height: number, side = LIMITS.imageSide): void {
  if (width < 1 || height < 1) throw new Error(t('it has no pixels.'));
  if (Math.max(width, height) > side)
    throw new Error(
      t('it is {width, number}×{height, number} pixels, and the limit is {side, number} on a side.', {
        width,
        height,
        side,
      }),
    );
}

/** An error whose message already names its file. */
export class FileError extends Error {}

/** Runs a reader, and puts the file's name before any complaint. */
export async function reading<T>(name: string, read: () => Promise<T> | T): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    const message = cause instanceof Error ? cause.message : String(cause);
    throw new FileError(t('"{file}" could not be read: {cause}', { file: name, cause: message }), { cause });
  }
}
