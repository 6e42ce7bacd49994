import { t, tIn } from '../../src/language/t';
import { choice, range, toggle, type SettingsOf } from '../../src/state/options';

const radiosity = { illumination: ['radiosity'] };

export const options = {
  illumination: choice({
    label: t('Illumination'),
    imitates: true,
    default: 'radiosity',
    values: {
      direct: [
        tIn('illumination', 'Local'),
        t('Local illumination: each point sees only the lamp. There are no shadows, and the ceiling is black.'),
      ],
      radiosity: [
        tIn('illumination', 'Radiosity'),
        t(
          'Radiosity: the walls light each other. See the colour bleeding. It is for matt surfaces, so the balls are ray traced.',
        ),
      ],
      whitted: [t('Whitted'), t('Whitted ray tracing: mirrors, glass and hard shadows, but no colour bleeding.')],
      forward: [
        tIn('illumination', 'Forward'),
        t('Forward ray tracing: rays start at the lamp. Each dot is a ray that reached the eye.'),
      ],
      path: [
        tIn('illumination', 'Path'),
        t('Path tracing: many random paths are averaged. Stand still, and the noise fades.'),
      ],
    },
  }),
  iterations: range({
    label: t('Iterations'),
    when: radiosity,
    default: 12,
    min: 0,
    max: 12,
    step: 1,
    hint: t('Each iteration adds one bounce of the light.'),
  }),
  patches: choice({
    label: t('Patches per side'),
    when: radiosity,
    subtle: [['16', '32']],
    default: '16',
    values: {
      '4': ['4', t('4×4 patches on a wall. They are too large to show the shadows.')],
      '8': ['8', t('8×8 patches on a wall. The shadows are very blurred.')],
      '16': ['16', t('16×16 patches on a wall. See the soft shadows, and the bright spot under the glass.')],
      '32': ['32', t('32×32 patches on a wall. The shadows are sharper.')],
    },
  }),
  interpolate: toggle({
    label: t('Interpolate'),
    subtle: true,
    when: radiosity,
    default: true,
    on: t('The colours of neighbouring patches are interpolated.'),
    off: t('Each patch has one colour. This is what radiosity really computes.'),
  }),
  rayDepth: range({
    label: t('Ray depth'),
    when: { illumination: ['whitted', 'forward', 'path'] },
    default: 8,
    min: 0,
    max: 8,
    step: 1,
    hint: t('How many times a ray may bounce. The mirror ball needs 1, and the glass ball needs 2.'),
  }),
  volume: choice({
    label: t('Volume rendering'),
    imitates: true,
    default: 'raycast',
    values: {
      raycast: [t('Ray cast'), t('Ray casting: each pixel steps through the data, from front to back.')],
      splat: [t('Splat'), t('Splatting: each voxel is drawn as a soft spot. The picture is more blurred.')],
    },
  }),
  threshold: range({
    label: t('Density threshold'),
    default: 0.55,
    min: 0.15,
    max: 0.9,
    step: 0.01,
    hint: t('Transfer function: densities above this are solid. Raise it to see skin, then bone, then teeth.'),
  }),
  haze: range({
    label: t('Soft tissue'),
    default: 0.4,
    min: 0,
    max: 1,
    step: 0.01,
    hint: t('The opacity of the densities below the threshold, which are shown in blue.'),
  }),
};

export type CornellSettings = SettingsOf<typeof options> & { renderer?: 'raster' | 'traced' };
