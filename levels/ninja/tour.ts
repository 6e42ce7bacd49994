import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import type { Vec3 } from '../../src/optics/vec3';
import type { Camera } from '../../src/state/state';
import type { NinjaSettings } from './options';

const ball = { subject: 'sphere', glossMap: false } as const;
const ABOVE_THE_BALL: Camera = { position: [-1.2, 3.4, -2.4], target: [-0.2, 1.15, -0.5] };
/** The picture ends at the ninja's belt. */
const downAtTheFloor = {
  camera: { position: [-0.6, 1.65, -3.2], target: [-0.4, -0.75, 0] },
  framed: [
    [0, -2.2, 0],
    [0.1, 0.9, 0],
  ],
  mark: [0.24, -1.47, 0, 0.3],
} satisfies Partial<TourStep>;
const facingThePlate = {
  camera: { position: [-0.45, 1.1, -1.9], target: [0, 1.25, 0] },
  framed: [
    [-0.75, 0.55, 0],
    [0.75, 1.95, 0],
  ],
} satisfies Partial<TourStep>;
/** The farther the eye is from the mirror, the larger the parallax error. */
const farFromThePlate = {
  camera: { position: [-0.75, 1, -4.2], target: [0, 1.25, 0] },
  framed: [
    [-1.05, 0.3, 0],
    [1.05, 2.2, 0],
  ],
} satisfies Partial<TourStep>;
/** A lantern, and its reflection at a grazing angle. */
const alongThePlate = {
  at: 'chrome',
  still: 5.7,
  camera: { position: [-0.75, 0.75, -0.2], target: [0, 1.25, -0.1] },
  framed: [
    [1.9, 2, -1.6],
    [2, 3.3, 1.8],
  ],
} satisfies Partial<TourStep>;
const innerMirror = { still: true, mark: [16.8, 1.65, -0.4, 2.4] } satisfies Partial<TourStep>;
const metal = { glossMap: false, reflectivity: 1, mapping: 'box' } as const;
const plate = { ...metal, subject: 'plate' } as const;
const atTheFloor = { at: 'floor', still: true } as const;
/** At this moment the plate faces the audience. */
const atThePlate = { at: 'chrome', still: 6.35 } as const;

type Step = Omit<TourStep<NinjaSettings>, 'say'>;
const lookup = (working: string, mapping: NinjaSettings['mapping'] = 'cube'): Step => ({
  at: 'chrome',
  set: { ...ball, mapping },
  still: 5,
  working,
  camera: { position: [-0.5, 3.1, -2.5], target: [0.2, 1.3, -0.7] },
  framed: [
    [-0.4, 1.1, -1.4],
    [1, 1.6, 0],
  ],
  probe: { position: [0.1, 1.35, -3.7], target: [0.36, 1.42, -0.6] },
});
const moved = (movements: number): Step => ({
  at: 'mirrors',
  still: true,
  formula: 'showLetter',
  set: { showLetter: true, movements, wallTilt: 10, mirrorDepth: 1 },
  camera: { position: [-1, 2.3, -5.9], target: [2.6, 1, -0.2] },
  framed: [
    [
      [4, 0.3, -2],
      [6, 3, 1.2],
    ],
    [
      [-1.4, -1.3, -1.6],
      [5.6, 2.6, 1.2],
    ],
    [
      [-1.4, -1.5, -1.4],
      [1.4, 1.6, 1.4],
    ],
  ][[0, 1, 2, 2, 0][movements]] as Vec3[],
});

export const tour: TourStep<NinjaSettings>[] = [
  ...lesson<NinjaSettings>('chrome', t('Environment mapping'), [
    {
      framed: [
        [-1, 0, 0],
        [2.6, 2.2, 0],
      ],
      mark: [4.17, 1.85, 5.4, 1.5],
      say: t(
        'Environment mapping: the chrome looks up its reflection in a picture of the room, shown on the board. No rays are traced.',
      ),
    },
    {
      set: ball,
      pass: 'dynamic-cube-map-minus-z-draw-the-room',
      say: t(
        'The picture is a cube map. The room is drawn six times from the centre of the object, once in each direction.',
      ),
    },
    {
      set: ball,
      say: t(
        'Each pixel of the sphere computes its reflected ray, and reads the map in that direction. Watch the carp move in the sphere.',
      ),
    },
    {
      still: true,
      set: { ...ball, capture: 'static' },
      versus: { capture: 'dynamic' },
      pair: true,
      ask: t('A static map is drawn only once. Which things will disappear from the sphere?'),
      say: t(
        'The carp and the lanterns are missing on the left. A static map is much cheaper, but it cannot show anything that moves.',
      ),
    },
    {
      set: ball,
      camera: ABOVE_THE_BALL,
      probe: { position: [0.1, 1.35, -3.7], target: [0.5, 1.2, -0.6] },
      working: 'trick',
      framed: [
        [-0.7, 1, -1],
        [2.2, 1.6, 0.3],
      ],
      say: t(
        'Parallax error: the real reflected ray (yellow) starts on the surface, but the lookup (pink) starts at the centre.',
      ),
    },
    {
      ...atThePlate,
      ...farFromThePlate,
      set: { ...plate, mapping: 'cube' },
      versus: TRACED,
      pair: true,
      say: t(
        'A flat plate shows this error best. Compare with ray tracing, on the right: our painting is too large, and in the wrong place.',
      ),
    },
    {
      ...atThePlate,
      ...farFromThePlate,
      set: plate,
      versus: TRACED,
      pair: true,
      say: t('Box projection corrects the parallax. The walls and the painting are now in the right place.'),
    },
    {
      cost: true,
      say: t(
        'Summary: an environment map gives a reflection for one texture read. A plain map has a parallax error, and the object cannot reflect itself.',
      ),
    },
  ]),
  ...lesson<NinjaSettings>('floor', t('Stencil mirror'), [
    {
      still: true,
      say: t(
        'Stencil mirror: the reflection in the floor is the whole room, drawn a second time, upside down. We will build it pass by pass.',
      ),
    },
    {
      pass: 'mark-the-floor',
      buffer: 'stencil',
      say: t('Pass 1: draw the mirror into the stencil buffer only. Its pixels now have the value 1, shown in yellow.'),
    },
    {
      pass: 'draw-the-mirrored-world-in-the-floor',
      say: t(
        'Pass 2: draw the room with the mirror matrix. The stencil test lets it through only where the value is 1. The wooden floor was drawn before.',
      ),
    },
    {
      pass: 'blend-the-floor',
      say: t('Pass 3: blend the red floor over the reflection. This also writes the floor’s depth.'),
    },
    {
      still: true,
      say: t('Pass 4: draw the real room as usual. The mirror is complete. Next, we switch off one part at a time.'),
    },
    {
      still: true,
      set: { mirrorMask: false },
      ask: t('What happens if we switch off the stencil test?'),
      versus: { mirrorMask: true },
      pair: true,
      framed: [
        [-5.2, 0, -1],
        [-2.4, 0, 3.5],
      ],
      say: t('On the left, the reflection is no longer kept inside the red mirror. It also covers the wooden floor.'),
    },
    {
      still: true,
      set: { mirrorWinding: false },
      versus: { mirrorWinding: true },
      pair: true,
      framed: [
        [-7, -3.5, 5],
        [-2.5, 0.8, 5],
      ],
      say: t(
        'Mirroring reverses each triangle’s winding. On the left, culling is not reversed too, so the reflection loses its walls.',
      ),
    },
    {
      still: true,
      camera: { position: [0, 1.4, -3.4], target: [0, -0.6, 0] },
      set: { mirrorLights: false, animation: 'ik', reflectivity: 0, floorOpacity: 0 },
      versus: { mirrorLights: true },
      pair: true,
      framed: [
        [-0.7, -1.65, 0],
        [0.35, -0.75, 0],
      ],
      say: t(
        'The lights must be mirrored too. On the left they are not, so the reflected lantern does not light the arm beside it.',
      ),
    },
    {
      still: true,
      say: t('Now every part is on again. Some barrels are stored under this floor, where you cannot see them.'),
    },
    {
      still: true,
      set: { mirrorClip: false },
      ask: t('What happens to those barrels if we switch off the clip plane?'),
      say: t('They appear in the reflection. A clip plane must remove everything that is behind the mirror.'),
    },
    {
      cost: true,
      say: t(
        'Summary: mark the mirror, draw the mirrored room, blend the mirror, draw the room. For a flat mirror this is exact, but it draws everything twice.',
      ),
    },
  ]),
  ...lesson<NinjaSettings>('mirrors', t('Mirrors in mirrors'), [
    {
      set: { mirrorDepth: 1 },
      cost: true,
      ...innerMirror,
      say: t('Two mirrors face each other. With a recursion depth of 1, the mirror inside the mirror is dark.'),
    },
    {
      cost: true,
      ...innerMirror,
      ask: t('We raise the depth to 3. What happens to the number of draw calls?'),
      say: t('It grows. Each mirror that is seen in a mirror draws the room once more.'),
    },
    {
      pass: 'mark-the-tilting-mirror-in-the-fixed-mirror-in-the-tilting-mirror',
      buffer: 'stencil',
      say: t(
        'The stencil value counts the mirrors that a pixel is seen through: yellow is 1, blue is 2, and pink is 3.',
      ),
    },
    {
      ...innerMirror,
      say: t('Summary: a mirror in a mirror uses the same passes again, with a stencil value that is 1 higher.'),
    },
  ]),
  ...lesson<NinjaSettings>('kata', t('Skeletal animation'), [
    {
      set: { skeleton: true },
      say: t(
        'Skeletal animation: the green lines are bones. Each vertex of the mesh follows a weighted mix of the bones near it.',
      ),
    },
    {
      set: { animation: 'stepped' },
      ask: t('The animation stores only a few key poses. How does it look without interpolation?'),
      say: t('The ninja moves in jumps, like stop motion. Smooth motion needs interpolation between the poses.'),
    },
    {
      set: { animation: 'ik', skeleton: true },
      say: t(
        'Inverse kinematics: we give only the goal, the blue lantern. The shoulder and elbow angles are computed so that the hand reaches it.',
      ),
    },
    {
      say: t(
        'Summary: an animation stores joint rotations. They are interpolated, computed from a goal or captured from a person, and the mesh follows the bones.',
      ),
    },
  ]),
  ...lesson<NinjaSettings>(
    'screen',
    t('Screen-space reflections'),
    [
      {
        ...atTheFloor,
        set: { mirror: 'screen' },
        pass: 'draw-the-world',
        say: t('Many games draw the room only once. So far, the floor reflects nothing.'),
      },
      {
        ...atTheFloor,
        set: { mirror: 'screen' },
        pass: 'draw-the-depths',
        say: t(
          'They also keep the depth of each pixel. Together, colours and depths are a rough model of what you can see.',
        ),
      },
      {
        ...atTheFloor,
        set: { mirror: 'screen' },
        say: t(
          'Each reflected ray steps across the screen until it is behind a stored depth. It then takes the colour of that pixel.',
        ),
      },
      {
        ...atTheFloor,
        ...downAtTheFloor,
        say: t(
          'Now we look down, with the stencil mirror. The ninja’s head is outside the picture, but the floor reflects it.',
        ),
      },
      {
        ...atTheFloor,
        ...downAtTheFloor,
        set: { mirror: 'screen' },
        ask: t('We switch back to screen-space reflections. What happens to his head?'),
        say: t('It is gone, and so are the carp. What leaves the screen also leaves the reflection.'),
      },
      {
        ...atTheFloor,
        set: { mirror: 'screen' },
        versus: TRACED,
        pair: true,
        say: t(
          'Summary: screen-space reflections search the picture itself. They work on any shape, but miss what is hidden or off the screen.',
        ),
      },
    ],
    ({ mirror }) => mirror === 'screen',
  ),
  ...lesson<NinjaSettings>(
    'rough',
    t('Rough metal'),
    [
      {
        ...atThePlate,
        ...facingThePlate,
        set: plate,
        say: t('This plate is polished, so it reflects the painting sharply. Look at the round, red sun.'),
      },
      {
        ...atThePlate,
        ...facingThePlate,
        set: { ...plate, roughness: 0.5, blur: 'mip' },
        ask: t('Rough metal blurs its reflection. A smaller mip level of the map is already blurred. Is that enough?'),
        say: t('A mip level averages square blocks of texels. The blur is boxy, and the sun is no longer round.'),
      },
      {
        at: 'chrome',
        set: { ...metal, ...ball, roughness: 0.3, blur: 'mip' },
        versus: TRACED,
        compared: 'blur',
        pair: true,
        say: t(
          'Its width is wrong too. Both balls have the same roughness. On the right, traced rays spread as they do on real metal. This spread is the GGX lobe.',
        ),
      },
      {
        at: 'chrome',
        set: { ...metal, ...ball, roughness: 0.3 },
        versus: TRACED,
        compared: 'blur',
        pair: true,
        say: t(
          'So games blur the map with that same lobe before they use it. This is prefiltering. Now the balls match.',
        ),
      },
      {
        ...alongThePlate,
        set: { ...plate, mapping: 'cube', roughness: 0.22 },
        say: t(
          'Now we look along the plate, which is on the right. It reflects the lantern as a round blur, as it does at every angle.',
        ),
      },
      {
        ...alongThePlate,
        set: { ...plate, mapping: 'cube', roughness: 0.22, ...TRACED },
        ask: t('Think of lamps on a wet road. What will ray tracing show?'),
        say: t(
          'A streak. At a grazing angle the lobe is long and thin. One map cannot hold a different lobe for each angle.',
        ),
      },
      {
        at: 'chrome',
        set: { roughness: 0.3 },
        say: t(
          'Summary: a prefiltered map gives rough metal the right blur with one lookup. It loses the stretch at grazing angles.',
        ),
      },
    ],
    (chosen) => 'roughness' in chosen,
  ),
  ...lesson<NinjaSettings>('lookups', t('From a ray to a texel'), [
    {
      ...lookup('reflection'),
      say: t(
        'We follow one pixel. The ray I from the eye meets the sphere, whose normal is N. It is reflected into R.',
      ),
    },
    {
      ...lookup('cube'),
      say: t(
        'In a cube map, the component of R with the largest absolute value picks the face. The other two are divided by it, and give u and v.',
      ),
    },
    {
      ...lookup('cube'),
      direction: [-3.2, 5.1, -8.4],
      ask: t('Which face does the direction (−3.2, 5.1, −8.4) pick?'),
      say: t(
        'The face −Z, as −8.4 has the largest absolute value. The length does not matter. You can type any direction.',
      ),
    },
    {
      ...lookup('sphere', 'sphere'),
      say: t(
        'A sphere map is a picture of a chrome ball. R is written in the map’s own axes. Dividing by m finds the point which reflects along R.',
      ),
    },
    {
      ...lookup('latlong', 'latlong'),
      say: t('A latitude-longitude map has its own axes too. It uses two angles: ρ from the bottom, and φ around.'),
    },
    {
      ...lookup('mix'),
      say: t(
        'Summary: R is turned into (u, v), and the texel there is mixed with the paint. Only the formula for (u, v) differs.',
      ),
    },
  ]),
  ...lesson<NinjaSettings>(
    'matrix',
    t('The mirror matrix'),
    [
      {
        ...moved(0),
        say: t(
          'The yellow F stands in front of the mirror, and the blue one is its reflection. We move the yellow one there in four steps, with the white frame.',
        ),
      },
      {
        ...moved(1),
        say: t('T is a translation. It moves the mirror’s middle to the origin, in the middle of the floor.'),
      },
      { ...moved(2), say: t('R is a rotation. It lays the mirror flat, in the plane y = 0.') },
      {
        ...moved(3),
        ask: t('Now the mirroring is easy. Which coordinate changes?'),
        say: t('Only y. S is a scaling by −1, and it takes the letter under the floor.'),
      },
      {
        ...moved(4),
        say: t(
          'Summary: undo R and T, and the copy lies exactly on the reflection. The five matrices multiply into one matrix, M.',
        ),
      },
    ],
    (chosen) => 'showLetter' in chosen,
  ),
];
