import { VertexBuffer } from '@babylonjs/core/Buffers/buffer';
import type { DataBuffer } from '@babylonjs/core/Buffers/dataBuffer';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { Scene } from '@babylonjs/core/scene';
import { ATTRIBUTES, type Attribute, type Mesh } from '../shapes/mesh';
import { abilitiesOf } from './abilities';
import type { Program } from './program';

interface Uploaded {
  vertices: Record<string, VertexBuffer>;
  indices: DataBuffer;
  /** By the layout of the programs that it is for. */
  arrays: Map<string, WebGLVertexArrayObject>;
  lastUsed: number;
}

/** A mesh that has not been drawn for this many frames leaves the GPU, until it is drawn again. */
const IDLE_FRAMES = 240;

/** The meshes on the GPU. A mesh is uploaded when first drawn, and must not change after that. */
export class Buffers {
  private readonly byMesh = new Map<Mesh, Uploaded>();
  private frame = 0;

  private readonly engine: Engine;

  constructor(private readonly scene: Scene) {
    this.engine = scene.getEngine() as Engine;
  }

  get(mesh: Mesh): Uploaded {
    const uploaded = this.byMesh.get(mesh) ?? this.upload(mesh);
    uploaded.lastUsed = this.frame;
    return uploaded;
  }

  bind(mesh: Mesh, { effect, layout }: Program): void {
    const { vertices, indices, arrays } = this.get(mesh);
    if (!arrays.has(layout)) arrays.set(layout, this.engine.recordVertexArrayObject(vertices, indices, effect));
    this.engine.bindVertexArrayObject(arrays.get(layout) as WebGLVertexArrayObject, indices);
  }

  endFrame(): void {
    for (const [mesh, { lastUsed }] of this.byMesh)
      if (this.frame - lastUsed > (mesh.moment === undefined ? IDLE_FRAMES : 0)) this.release(mesh);
    this.frame++;
  }

  dispose(): void {
    for (const mesh of this.byMesh.keys()) this.release(mesh);
  }

  private upload(mesh: Mesh): Uploaded {
    const vertices: Record<string, VertexBuffer> = {};
    for (const [name, size] of Object.entries(ATTRIBUTES)) {
      const data = mesh[name as Attribute];
      if (data?.length) vertices[name] = new VertexBuffer(this.engine, data, name, { size, stride: size });
    }
    // The last corner goes first, so that flat shading is the same on every GPU.
    const indices = abilitiesOf(this.scene).firstVertexProvokes
      ? mesh.indices.map((_, i) => mesh.indices[i % 3 ? i - 1 : i + 2])
      : mesh.indices;
    const uploaded = {
      vertices,
      indices: this.engine.createIndexBuffer(indices),
      arrays: new Map(),
      lastUsed: this.frame,
    };
    this.byMesh.set(mesh, uploaded);
    return uploaded;
  }

  private release(mesh: Mesh): void {
    const { vertices, indices, arrays } = this.byMesh.get(mesh) as Uploaded;
    for (const array of arrays.values()) this.engine.releaseVertexArrayObject(array);
    for (const buffer of Object.values(vertices)) buffer.dispose();
    releaseBuffer(this.engine, indices);
    this.byMesh.delete(mesh);
  }
}

/** Babylon frees an index buffer only through a wrapper that owns it. */
const releaseBuffer = (engine: Engine, buffer: DataBuffer): void =>
  new VertexBuffer(engine, buffer, 'indices', { size: 1, stride: 1 }).dispose();
