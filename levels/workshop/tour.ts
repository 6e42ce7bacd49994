import { TRACED, type TourStep } from '../../src/level/tour';
import type { WorkshopSettings } from './options';

export const tour: TourStep<WorkshopSettings>[] = [
  {
    at: 'interpolation',
    set: { interpolation: 'affine' },
    say: 'A texture is a picture pinned to triangles. Interpolated straight across the screen, it kinks.',
  },
  { at: 'interpolation', say: 'The mend: interpolate u/z, v/z and 1/z, and divide.' },
  { at: 'corridor', say: 'Far away, a pixel covers hundreds of texels. Reading one of them gives moiré.' },
  {
    at: 'corridor',
    set: { filtering: 'mipmap' },
    versus: { filtering: 'anisotropic' },
    say: 'Mipmaps store the averages, and blur too much. Anisotropic filtering, on the right, blurs one way only.',
  },
  { at: 'bricks', set: { bump: 'none' }, say: 'Under a moving lamp, a picture of bricks is wallpaper.' },
  { at: 'bricks', say: 'The trick: leave the wall flat, and change its normals.' },
  {
    at: 'bricks',
    versus: TRACED,
    ask: 'What does real relief have that a normal map lacks?',
    say: 'An outline, and shadows of its own.',
  },
  {
    at: 'statue',
    set: { detail: 'coarse' },
    versus: { detail: 'coarseMapped' },
    pair: true,
    say: 'Both sides have 512 triangles. The right has the normals of 32,768.',
  },
  { at: 'pattern', say: 'A texture can also be a function of space, with no picture and no seams.' },
  { at: 'culling', say: 'Before any of this, the pipeline drops what it can, and cuts what crosses the frustum.' },
  {
    at: 'visibility',
    set: { visibility: 'painter' },
    ask: 'Sort these triangles from far to near. Which of the three blades comes first?',
    say: 'None can: one overlap is always wrong.',
  },
  { at: 'visibility', say: 'A z-buffer decides for each pixel, and needs no order.' },
];
