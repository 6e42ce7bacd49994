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
  imageSide: 8192,
  photoSide: 16384,
  textures: 32,
  zipDepth: 3,
  joints: 1000,
};

/** Reports progress in 0..1, and now and then lets the page draw. */
export type Pace = (progress: number) => Promise<void>;

const grouped = (count: number): string => count.toLocaleString('en');

const COUNTED = {
  triangles: 'triangles',
  vertices: 'vertices',
  corners: 'corners in one polygon',
  parts: 'parts or instances',
  nodeDepth: 'nodes within one another',
  joints: 'joints',
};

export function checkCount(kind: keyof typeof COUNTED, count: number): void {
  if (count > LIMITS[kind])
    throw new Error(`it has more than ${grouped(LIMITS[kind])} ${COUNTED[kind]}, which is the limit.`);
}

export function checkBytes(count: number): void {
  if (count > LIMITS.bytes)
    throw new Error(`it is more than ${LIMITS.bytes / 2 ** 20} MB unpacked, which is the limit.`);
}

export function checkImage(width: number, height: number, side = LIMITS.imageSide): void {
  if (width < 1 || height < 1) throw new Error('it has no pixels.');
  if (Math.max(width, height) > side)
    throw new Error(`it is ${grouped(width)}×${grouped(height)} pixels, and the limit is ${grouped(side)} on a side.`);
}

/** An error whose message already names its file. */
export class FileError extends Error {}

/** Runs a reader, and puts the file's name before any complaint. */
export async function reading<T>(name: string, read: () => Promise<T> | T): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    throw new FileError(`"${name}" could not be read: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}
