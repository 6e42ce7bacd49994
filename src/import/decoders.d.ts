declare module 'draco3dgltf/draco_decoder_gltf_nodejs.js' {
  export default function createDecoder(options: { wasmBinary: ArrayBuffer }): Promise<unknown>;
}

declare module 'three/examples/jsm/loaders/TGALoader.js' {
  export class TGALoader {
    parse(bytes: ArrayBuffer): { width: number; height: number; data: Uint8Array };
  }
}

declare module 'virtual:fbx-loader' {
  export class FBXLoader {
    constructor(manager: { getHandler(extension: string): { setPath(): void; load(file: string): unknown } });
    trimAnimationClips: boolean;
    onTree(tree: never): void;
    parse(bytes: ArrayBuffer, path: string): unknown;
  }
}
