import { join } from 'node:path';
import { Document } from '@gltf-transform/core';
import { primitive, writeGlb } from '../kit/gltf';
import { bake } from '../kit/surface/bake';
import { merge } from '../kit/surface/merge';
import { mirrorX, reversed, type Shell, type Unwrapped } from '../kit/surface/shell';
import { unwrap } from '../kit/surface/unwrap';
import { canopy, fuselage, nacelle, nozzle, rail } from './hull';
import * as livery from './livery';
import { aerofoil, FIN, KEEL, STRAKE, TAILPLANE, WING } from './wings';

/** The right-hand twin of a part. The two share their texels. */
const mirrored = (shell: Unwrapped): Unwrapped => ({
  ...shell,
  positions: shell.positions.map(mirrorX),
  normals: shell.normals.map(mirrorX),
  faces: shell.faces.map(reversed),
});

/** Writes jet.glb, jet-paint.webp and jet-gloss.webp. The parts are closed shells pushed into one another. */
export async function build(folder: string): Promise<void> {
  const central: Shell[] = [
    { ...fuselage(), finishAt: livery.fuselageFinish },
    { ...canopy(), finishAt: livery.canopyFinish },
  ];
  const left: Shell[] = [
    { ...nacelle(), finishAt: livery.nacelleFinish },
    { ...nozzle(), finishAt: livery.nozzleFinish },
    { ...rail(), finishAt: livery.railFinish },
    { ...aerofoil(WING), finishAt: livery.wingFinish },
    { ...aerofoil(STRAKE), finishAt: livery.strakeFinish },
    { ...aerofoil(TAILPLANE), finishAt: livery.tailplaneFinish },
    { ...aerofoil(FIN), finishAt: livery.finFinish },
    { ...aerofoil(KEEL), finishAt: () => livery.BLUE },
  ];
  const painted = unwrap([...central, ...left]);
  const right = painted.slice(central.length).map(mirrored);

  const document = new Document();
  const mesh = document.createMesh('jet').addPrimitive(primitive(document, merge([...painted, ...right])));
  document.getRoot().setDefaultScene(document.createScene().addChild(document.createNode('jet').setMesh(mesh)));
  await writeGlb(join(folder, 'jet.glb'), document);
  await bake(join(folder, 'jet'), painted, 90);
}
