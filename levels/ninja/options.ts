import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

const realMirror = { mirror: ['stencil', 'texture'] };

export const options = {
  mapping: choice({
    label: 'Environment map',
    imitates: true,
    fairWith: { capture: 'dynamic' },
    // The ninja stands at the map's centre, where there is little parallax to mend.
    subtle: [['cube', 'box', 'distance']],
    default: 'cube',
    values: {
      cube: ['Cube', 'Six pictures of the room. The board shows the map.'],
      sphere: ['Sphere', 'The room as a chrome ball shows it: blurred toward the rim.'],
      latlong: ['Lat-long', 'The room as a world map, stretched at the poles.'],
      box: ['Box', 'Fitted to the walls, which then appear in their true places.'],
      distance: ['Distance', 'Each texel stores its distance, so no box is needed.'],
    },
  }),
  capture: choice({
    label: 'Captured',
    imitates: true,
    fairWith: { mapping: 'distance' },
    default: 'dynamic',
    values: {
      dynamic: ['Dynamic', 'Drawn every frame, so the lanterns glide over the chrome.'],
      static: ['Static', 'Drawn once. The lanterns are missing from the chrome.'],
      photo: ['Photo', 'A photograph: the chrome mirrors another place.'],
    },
  }),
  subject: choice({
    label: 'Subject',
    default: 'ninja',
    values: {
      ninja: ['Ninja', 'On a busy shape, the eye forgives a wrong reflection.'],
      sphere: ['Sphere', 'The whole room in one ball. Walk around it.'],
      torus: ['Torus', 'The inside of the ring should mirror the ring, but cannot.'],
      plate: ['Plate', 'A flat mirror magnifies a few texels of the map.'],
    },
  }),
  lookup: choice({
    label: 'Lookup per',
    default: 'fragment',
    values: {
      fragment: ['Fragment', 'Every pixel works out its own place on the map.'],
      vertex: ['Vertex', 'On a coarse mesh lines wobble, and lat-long gets a seam.'],
    },
  }),
  sphereSource: choice({
    label: 'Sphere map from',
    when: { mapping: ['sphere'], capture: ['dynamic', 'static'] },
    default: 'faces',
    values: {
      faces: ['Six faces', 'Warped from the cube map, so filtered twice.'],
      rays: ['Rays', 'One ray a texel: crisper, and with true mirrors in it.'],
    },
  }),
  sphereFollowsView: toggle({
    label: 'Map follows the view',
    when: { mapping: ['sphere'] },
    default: true,
    on: 'The map is made again for wherever you stand.',
    off: 'Made for the front only. From behind, it breaks down.',
  }),
  reflectivity: range({
    label: 'Reflectivity',
    default: 0.94,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'From the painted texture to pure chrome.',
  }),
  glossMap: toggle({
    label: 'Gloss map',
    default: true,
    on: 'A texture says where it shines: the red parts stay cloth.',
    off: 'Every part is equally reflective.',
  }),
  mapSize: choice({
    label: 'Map size',
    subtle: [
      ['32', '64'],
      ['64', '128', '256', '512'],
    ],
    default: '256',
    values: {
      '16': ['16', 'Only a smear of colour, like brushed metal.'],
      '32': ['32', 'The lanterns flicker from texel to texel.'],
      '64': ['64', 'Enough for the ninja, but not for the sphere.'],
      '128': ['128', 'The lettering starts to show in the sphere.'],
      '256': ['256', 'Sharp on curves, and still soft on the plate.'],
      '512': ['512', 'Four times the pixels of 256, for each of six faces.'],
    },
  }),
  mirror: choice({
    label: 'Flat mirrors',
    imitates: true,
    default: 'stencil',
    values: {
      stencil: ['Stencil', 'The world is drawn again, upside down, where the floor is.'],
      texture: ['Texture', 'The same view, drawn to a half-size texture: softer.'],
      cubemap: ['Cube map', 'The reflection misses the feet of things, and the ninja is gone.'],
      none: ['None', 'Plain red paint.'],
    },
  }),
  mirrorMask: toggle({
    label: 'Stencil mask',
    when: { mirror: ['stencil'] },
    default: true,
    on: 'The reflection stops at the edge of the mirror.',
    off: 'The upside-down world shows beyond the floor.',
  }),
  mirrorWinding: toggle({
    label: 'Reverse the winding',
    when: realMirror,
    default: true,
    on: 'A mirror turns triangles over, so culling is swapped too.',
    off: 'The wrong sides are culled: the reflection is inside out.',
  }),
  mirrorLights: toggle({
    label: 'Mirror the lights',
    when: realMirror,
    default: true,
    on: 'Each reflection is lit like the thing itself.',
    off: 'The reflected vases are lit from the wrong side.',
  }),
  mirrorClip: toggle({
    label: 'Clip at the mirror',
    when: realMirror,
    default: true,
    on: 'Only what is in front of the mirror is reflected.',
    off: 'The barrels stored under the floor poke up out of it.',
  }),
  floorOpacity: range({
    label: 'Floor opacity',
    default: 0.4,
    min: 0,
    max: 1,
    step: 0.01,
    hint: 'How much red is blended over the reflection.',
  }),
  mirrorDepth: range({
    label: 'Mirrors within mirrors',
    when: realMirror,
    default: 2,
    min: 1,
    max: 3,
    step: 1,
    hint: 'Each level draws the room once more. The last mirror is dark.',
  }),
  wallTilt: range({
    label: 'Tilt',
    unit: '°',
    default: 0,
    min: -15,
    max: 15,
    step: 0.5,
    hint: 'One matrix mirrors in any plane.',
  }),
  animation: choice({
    label: 'Animation',
    default: 'skeletal',
    values: {
      skeletal: ['Skeletal', 'Joints turn smoothly from one key pose to the next.'],
      stepped: ['Stepped', 'Stop motion: each pose is held, with nothing between.'],
      ik: ['IK', 'Given the lantern, the shoulder and elbow are solved for.'],
    },
  }),
  skeleton: toggle({
    label: 'Show the skeleton',
    when: { subject: ['ninja'] },
    default: false,
    on: 'Each vertex follows a blend of the bones near it.',
    off: 'Only the skin is drawn.',
  }),
};

export type NinjaSettings = SettingsOf<typeof options>;
