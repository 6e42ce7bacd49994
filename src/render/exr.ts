import { EXRLoader } from 'three/examples/jsm/loaders/EXRLoader.js';

/** The numbers by which three.js names its texel types. */
const TYPES = { floats: 1015, halfFloats: 1016 };

/** RGBA texels from the bottom row up. Babylon's own reader lacks DWA compression, and fetches a script for ZIP. */
export const decodeExr = (bytes: ArrayBuffer, type: keyof typeof TYPES): ReturnType<EXRLoader['parse']> =>
  new EXRLoader().setDataType(TYPES[type]).parse(bytes);
