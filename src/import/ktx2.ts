// KTX2 textures in Basis Universal, by Binomial's transcoder, which three.js ships.
import script from 'three/examples/jsm/libs/basis/basis_transcoder.js?url';
import wasm from 'three/examples/jsm/libs/basis/basis_transcoder.wasm?url';
import { t } from '../language/t';
import { fetchBytes } from '../level/download';

interface Ktx2File {
  isValid(): boolean;
  getWidth(): number;
  getHeight(): number;
  startTranscoding(): boolean;
  transcodeImage(into: Uint8Array, ...levelLayerFaceFormatAndFlags: number[]): boolean;
  close(): void;
  delete(): void;
}

interface Transcoder {
  initializeBasis(): void;
  KTX2File: new (bytes: Uint8Array) => Ktx2File;
}

declare const BASIS: (options: { wasmBinary: ArrayBuffer }) => Promise<Transcoder>;

const RGBA_BYTES = 13;
let loaded: Transcoder | undefined;

/** The transcoder is a plain script, and no module. */
async function loadTranscoder(): Promise<Transcoder> {
  await new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(t('the decoder of KTX2 could not be loaded.')));
    document.head.append(Object.assign(document.createElement('script'), { src: script, onload, onerror }));
  });
  const transcoder = await BASIS({ wasmBinary: (await fetchBytes(wasm)).buffer });
  transcoder.initializeBasis();
  return transcoder;
}

/** The largest mip level. */
export async function readKtx2(bytes: Uint8Array): Promise<ImageData> {
  loaded ??= await loadTranscoder();
  const file = new loaded.KTX2File(bytes);
  try {
    const texels = new Uint8Array(file.isValid() ? 4 * file.getWidth() * file.getHeight() : 0);
    if (!texels.length || !file.startTranscoding() || !file.transcodeImage(texels, 0, 0, 0, RGBA_BYTES, 0, -1, -1))
      throw new Error(t('it is not a whole KTX2 image in ETC1S or UASTC, which are the kinds that glTF allows.'));
    return new ImageData(new Uint8ClampedArray(texels.buffer), file.getWidth());
  } finally {
    file.close();
    file.delete();
  }
}
