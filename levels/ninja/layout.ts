// Where things stand in the dojo, and how it is lit. The level and the program that builds its scenery both read this.
import type { Bounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { product, rotationY, translation, type Mat4 } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import { normalize, type Vec2, type Vec3 } from '../../src/optics/vec3';
import type { Lighting } from '../../src/render/world';

export const HALL: Bounds = { min: [-7.5, 0, -7.5], max: [7.5, 5.2, 7.5] };

/** The round opening in the +z wall, which is the hall's only one. */
export const GATE = { radius: 1.95, height: 1.6 };

/** Half the side of the mirror floor. */
export const MIRROR_FLOOR = 3.6;

/** The ring that the lanterns hang from, and the height of its underside. */
export const LANTERN_TRACK = { radius: 2.25, height: 4.1 };

export const SUBJECT_CENTRE: Vec3 = [0, 1.15, 0];
/**
 * The point that the environment maps are taken from. From right under the ridge, the roof's corners would have w = 0 in
 * two faces. SwiftShader then gets the roof's depth wrong, and it hides the skylights.
 */
export const MAP_CENTRE: Vec3 = [0.05, 1.15, 0];

const standing = (at: Vec3, yawDegrees: number): Mat4 => product(translation(at), rotationY(radians(yawDegrees)));

/** The middles of the two standing mirrors, which face each other. The first one tilts. */
export const STANDING_MIRRORS = [standing([5.6, 1.65, -0.4], -90), standing([-5.6, 1.65, -0.4], 90)];
export const STANDING_MIRROR_SIZE: Vec2 = [3.2, 2.7];

/** The board that shows the current map. */
export const BOARD = standing([4.17, 1.85, 5.4], -158);
export const BOARD_SIZE: Vec2 = [2.4, 1.8];

const sunDirection = normalize([0.3, 0.17, 0.94]);

export const DUSK: Lighting = {
  lights: [{ position: [...sunDirection, 0], colour: rgb(0xff9a50, 1.7), radius: 0.015 }],
  ambient: { above: rgb(0xc8ccec, 0.45), below: rgb(0xd0a898, 0.25) },
  baked: 0.55,
  sky: {
    zenith: rgb(0x183878, 0.8),
    horizon: rgb(0x4c7ca8, 0.45),
    glow: rgb(0xffb060, 0.07),
    sunDirection,
    sunDisc: rgb(0xffc880, 9),
    cloudColour: rgb(0x8898b8, 0.5),
    cloudCover: 0.48,
    haze: 0.0016,
  },
};
