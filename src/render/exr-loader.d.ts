declare module 'three/examples/jsm/loaders/EXRLoader.js' {
  export class EXRLoader {
    setDataType(type: number): this;
    parse(bytes: ArrayBuffer): { width: number; height: number; data: Float32Array | Uint16Array };
  }
}
