import type { Vec3 } from '../../src/optics/vec3';
import type { Lighting } from '../../src/render/world';

export const CHROME_BALL: Vec3 = [-2, 2, 0];
export const STRIPED_BALL: Vec3 = [2, 2, 0];

export const DAYLIGHT: Lighting = {
  lights: [{ position: [0, 0.8, 0.6, 0], colour: [1.5, 1.5, 1.5], radius: 0.01 }],
  ambient: { above: [0.4, 0.4, 0.5], below: [0.3, 0.2, 0.1] },
  sky: {
    zenith: [0.1, 0.3, 0.8],
    horizon: [0.6, 0.7, 0.9],
    glow: [0, 0, 0],
    sunDirection: [0, 0.8, 0.6],
    sunDisc: [0, 0, 0],
    cloudColour: [1, 1, 1],
    cloudCover: 0.3,
    haze: 0,
  },
};
