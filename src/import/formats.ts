// What Lustro does not read, and how to make it into something that it does.
import { t } from '../language/t';
import { extensionOf, type Entry } from './bundle';

const UNREAD = [
  {
    isModel: true,
    kinds:
      'blend dae 3mf 3ds max ma mb c4d skp usd usda usdc usdz abc lwo x3d wrl step stp iges igs 3dm dxf dwg ifc pmx vox',
    advice: (file: string) =>
      t(
        '"{file}" is a model in a format that is not supported. Open or import it in Blender, and choose File, Export, glTF 2.0.',
        { file },
      ),
  },
  {
    isModel: true,
    kinds: 'babylon',
    advice: (file: string) =>
      t(
        '"{file}" is a Babylon.js scene, which is not supported. Open it in Babylon’s Sandbox, and export it as GLB from the Inspector.',
        { file },
      ),
  },
  {
    kinds: 'env',
    advice: (file: string) =>
      t(
        '"{file}" is Babylon’s prefiltered environment, which is not supported. Use the hdr or exr file that it was made from.',
        { file },
      ),
  },
  {
    kinds: 'tif tiff dds psd heic heif jxl gif svg ktx ktx2 dng',
    advice: (file: string) =>
      t('"{file}" is a picture in a format that cannot be a sky. Save it as PNG, hdr or exr.', { file }),
  },
  {
    kinds: 'rar 7z tar gz tgz',
    advice: (file: string) =>
      t('"{file}" is an archive that is not supported. Unpack it, and open the folder.', { file }),
  },
];

/** Why a file is not read, if it is of a kind that people often have. Beside a model, a picture is its texture and no sky. */
export function refusalOf(entries: Entry[], hasPictures: boolean): string | undefined {
  for (const { kinds, advice, isModel } of UNREAD) {
    const entry = entries.find(({ name }) => kinds.split(' ').includes(extensionOf(name)));
    if (entry && (isModel || !hasPictures)) return advice(entry.name);
  }
  return undefined;
}

const latin = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

/** An FBX file with a skeleton's motion, and no mesh. */
export const isClipsOnly = ({ name, bytes }: Entry): boolean =>
  extensionOf(name) === 'fbx' && !latin(bytes).includes('PolygonVertexIndex');

/** Why a browser could not decode a picture, from how that starts and ends. */
export function faultOfImage(bytes: Uint8Array): string {
  const start = latin(bytes.subarray(0, 16));
  const starts = {
    TIFF: /^(II[*+]|MM.[*+])/s,
    DDS: /^DDS /,
    Photoshop: /^8BPS/,
    HEIC: /^....ftyp(hei|mif)/s,
  };
  const [format] = Object.entries(starts).find(([, pattern]) => pattern.test(start)) ?? [];
  if (format) return t('it is a {format} image, which is not supported here. Save it as PNG.', { format });
  if (/^(#\?|v\/1)/.test(start)) return t('it is a high-range image, which is not supported here. Save it as PNG.');
  const end = latin(bytes.subarray(-64));
  const sizeAt = (at: number): number =>
    new DataView(Uint8Array.from({ length: 4 }, (_, i) => bytes[at + i]).buffer).getUint32(0, true);
  const endsEarly =
    (start.startsWith('PNG', 1) && !end.includes('IEND')) ||
    (start.startsWith('ÿØ') && !end.includes('ÿÙ')) ||
    (start.startsWith('RIFF') && sizeAt(4) + 8 > bytes.length) ||
    (start.startsWith('BM') && sizeAt(2) > bytes.length);
  return endsEarly
    ? t('it ends early. It is truncated.')
    : t('it is damaged, or is not a PNG, JPEG, WebP, AVIF or BMP image.');
}
