import { t, tIn } from '../../src/language/t';
import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

const realMirror = { mirror: ['stencil', 'texture'] };

export const options = {
  mapping: choice({
    label: t('Environment map'),
    isOnBoard: true,
    imitates: true,
    fairWith: { capture: 'dynamic' },
    // The ninja stands at the map's centre, where there is little parallax to mend.
    subtle: [['cube', 'box', 'distance']],
    default: 'cube',
    values: {
      cube: [tIn('environment map', 'Cube'), t('Cube map: six pictures of the room, taken from one point.')],
      sphere: [
        tIn('environment map', 'Sphere'),
        t('Sphere map: one picture of a chrome ball. It has the least detail at its rim.'),
      ],
      latlong: [
        t('Lat-long'),
        t('Latitude-longitude map: the room is unrolled like a world map. The poles are stretched.'),
      ],
      box: [
        tIn('environment map', 'Box'),
        t('Box projection: the ray is followed to a box around the room. This corrects the walls’ parallax.'),
      ],
      distance: [
        tIn('environment map', 'Distance'),
        t('Distance impostors: each texel also stores its distance. This corrects parallax without a box.'),
      ],
    },
  }),
  capture: choice({
    label: t('Map update'),
    isOnBoard: true,
    imitates: true,
    fairWith: { mapping: 'distance' },
    default: 'dynamic',
    values: {
      dynamic: [t('Dynamic'), t('Dynamic map: it is drawn again in every frame. The blue carp move in the chrome.')],
      static: [t('Static'), t('Static map: it is drawn only once. The moving carp are missing from the chrome.')],
      photo: [t('Photo'), t('The map is a photograph. The chrome reflects a different place.')],
    },
  }),
  subject: choice({
    label: t('Object'),
    default: 'ninja',
    values: {
      ninja: [t('Ninja'), t('On a complex shape, errors in the reflection are hard to see.')],
      sphere: [t('Sphere'), t('A sphere reflects the whole room. Walk around it.')],
      torus: [
        t('Torus'),
        t('The inside of the ring should reflect the ring itself. An environment map cannot show that.'),
      ],
      plate: [t('Plate'), t('A flat mirror shows only a small part of the map, so the reflection is blurred.')],
    },
  }),
  lookup: choice({
    label: t('Lookup per'),
    default: 'fragment',
    values: {
      fragment: [t('Fragment'), t('The map coordinates are computed for every pixel.')],
      vertex: [t('Vertex'), t('The map coordinates are computed per vertex, on a coarse mesh. Straight lines bend.')],
    },
  }),
  sphereSource: choice({
    label: t('Sphere map from'),
    isOnBoard: true,
    when: { mapping: ['sphere'], capture: ['dynamic', 'static'] },
    default: 'faces',
    values: {
      faces: [t('Six faces'), t('The sphere map is made from the cube map. Filtering twice blurs it.')],
      rays: [t('Rays'), t('The sphere map is ray traced, with one ray per texel. Mirrors in it are correct.')],
    },
  }),
  sphereFollowsView: toggle({
    label: t('Map follows the view'),
    isOnBoard: true,
    when: { mapping: ['sphere'] },
    default: true,
    on: t('The sphere map is made again for your position.'),
    off: t('The sphere map is made only for the front. Walk behind the object to see it distort.'),
  }),
  reflectivity: range({
    label: t('Reflectivity'),
    default: 0.94,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('Mixes the painted texture (0) with the reflection (1).'),
  }),
  roughness: range({
    label: t('Roughness'),
    default: 0,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('A rough metal is many tiny mirrors. The more they tilt, the more blurred the reflection is.'),
  }),
  blur: choice({
    label: t('Blur'),
    isOnBoard: true,
    when: { roughness: [0.4] },
    condition: { text: '`roughness` is above 0', holds: ({ roughness }) => roughness !== 0 },
    imitates: true,
    fairWith: { mapping: 'distance', capture: 'dynamic' },
    subtle: [['mip', 'none']],
    default: 'prefiltered',
    values: {
      prefiltered: ['GGX', t('The map is prefiltered with the GGX lobe. The blur is round, and has the right width.')],
      mip: [t('Mip level'), t('A smaller mip level of the map is read. The blur is boxy, and has the wrong width.')],
      none: [t('None'), t('No blur. The metal looks polished at every roughness.')],
    },
  }),
  glossMap: toggle({
    label: t('Gloss map'),
    default: true,
    on: t('Gloss map: a texture says which parts reflect. The red parts do not.'),
    off: t('No gloss map. Every part reflects equally.'),
  }),
  mapSize: choice({
    label: t('Map size'),
    whenTraced: () => undefined,
    isOnBoard: true,
    subtle: [
      ['32', '64'],
      ['64', '128', '256', '512'],
    ],
    default: '256',
    values: {
      '16': ['16', t('16×16 texels per face. The reflection is very blurred.')],
      '32': ['32', t('32×32 texels per face. Small things, such as the lanterns, are only a few texels wide.')],
      '64': ['64', t('64×64 texels per face. This is enough for the ninja, but blurred on the sphere.')],
      '128': ['128', t('128×128 texels per face. The window bars become clear on the sphere.')],
      '256': ['256', t('256×256 texels per face. It is sharp on curved shapes, but blurred on the plate.')],
      '512': ['512', t('512×512 texels per face. That is four times as many as 256×256.')],
    },
  }),
  mirror: choice({
    label: t('Planar mirror'),
    imitates: true,
    default: 'stencil',
    values: {
      stencil: [t('Stencil'), t('Stencil mirror: the room is drawn again, upside down, only where the mirror is.')],
      texture: [t('Texture'), t('Render to texture: the mirrored room is drawn at half size, so it is less sharp.')],
      screen: [
        t('Screen'),
        t('Screen-space reflections: rays search the picture itself. What is off the screen is missing.'),
      ],
      cubemap: [t('Cube map'), t('Cube map on a plane: reflections are in the wrong place, and the ninja has none.')],
      none: [t('None'), t('No reflection. The floor is plain red.')],
    },
  }),
  mirrorMask: toggle({
    label: t('Stencil mask'),
    when: { mirror: ['stencil'] },
    default: true,
    on: t('The stencil test keeps the reflection inside the mirror.'),
    off: t('No stencil test. The reflection also appears on the wooden floor.'),
  }),
  mirrorWinding: toggle({
    label: t('Reverse winding'),
    when: realMirror,
    default: true,
    on: t('Mirroring reverses the order of a triangle’s vertices, so back-face culling is reversed too.'),
    off: t('Front faces are culled by mistake. The reflection is inside out, and the roof disappears.'),
  }),
  mirrorLights: toggle({
    label: t('Mirror the lights'),
    when: realMirror,
    default: true,
    on: t('The lights are mirrored with the room. Each reflection is lit like its object.'),
    off: t('The lights are not mirrored. The reflected vases are lit from the wrong side.'),
  }),
  mirrorClip: toggle({
    label: t('Clip plane'),
    when: realMirror,
    default: true,
    on: t('A clip plane removes everything that is behind the mirror.'),
    off: t('No clip plane. Barrels that are under the floor appear in the reflection.'),
  }),
  floorOpacity: range({
    label: t('Floor opacity'),
    default: 0.4,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('Alpha blending: how much of the floor’s red covers the reflection.'),
  }),
  mirrorDepth: range({
    label: t('Recursion depth'),
    when: realMirror,
    default: 2,
    min: 1,
    max: 3,
    step: 1,
    hint: t('How many reflections are followed. Each one draws the room again. The last mirror is dark.'),
  }),
  wallTilt: range({
    label: t('Mirror tilt'),
    unit: '°',
    default: 0,
    min: -15,
    max: 15,
    step: 0.5,
    hint: t('The reflection matrix works for any plane. Watch the reflection move.'),
  }),
  showLetter: toggle({
    label: t('Build the matrix'),
    default: false,
    on: t('The blue F is real. Four movements take its yellow copy to where the mirror shows it.'),
    off: t('The movements that make the mirror matrix are hidden.'),
  }),
  movements: range({
    label: t('Movements'),
    when: { showLetter: [true] },
    default: 4,
    min: 0,
    max: 4,
    step: 0.05,
    hint: t('1: move the mirror to the origin. 2: turn it flat. 3: flip y. 4: turn and move back.'),
  }),
  animation: choice({
    label: t('Animation'),
    default: 'skeletal',
    values: {
      skeletal: [t('Skeletal'), t('Skeletal animation: the joints turn smoothly from one key pose to the next.')],
      stepped: [t('Stepped'), t('Stop motion: each pose is held, with no interpolation. The ninja moves in jumps.')],
      ik: [
        'IK',
        t('Inverse kinematics: the shoulder and elbow angles are computed so that the hand reaches the lantern.'),
      ],
      captured: [
        t('Captured'),
        t('Motion capture: the joint angles are recorded from a real person, and retargeted to the ninja.'),
      ],
    },
  }),
  capturedSkeleton: toggle({
    label: t('Captured skeleton'),
    when: { animation: ['captured'] },
    default: false,
    on: t('The blue skeleton is the capture itself, with every frame. Its bones are not the ninja’s.'),
    off: t('Only the ninja is drawn. He copies the direction of each captured bone.'),
  }),
  keyEvery: range({
    label: t('Frames per key'),
    when: { animation: ['captured'] },
    default: 1,
    min: 1,
    max: 120,
    step: 1,
    hint: t('Only these key poses are kept, and the frames between them are interpolated. Quick moves are lost first.'),
  }),
  skeleton: toggle({
    label: t('Show skeleton'),
    when: { subject: ['ninja'] },
    default: false,
    on: t('Skinning: each vertex follows a weighted mix of the bones near it.'),
    off: t('Only the mesh is drawn. Its bones are hidden.'),
  }),
};

export type NinjaSettings = SettingsOf<typeof options>;
