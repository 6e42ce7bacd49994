// The rasteriser shades once a pixel. Beside a truth of many samples, its aliasing would count as a technique's error.
import { t } from '../language/t';
import { sampleAt } from '../optics/samples';
import { fillDraw, fillPass } from '../render/fill';
import { finishPasses } from '../render/finish/finish';
import { BLACK, withEdits, type Pass } from '../render/pass';
import type { Target } from '../render/target';
import { scenePasses, type SceneOptions, type SideScene } from './passes';
import weigh from './weigh.frag.glsl';

/** The same points of the pixel as the ray tracer's first ten. */
export const SUPERSAMPLES = 10;

/** Adds one shifted picture to the mean, and after the last finishes that. */
export async function supersamplePasses(
  sceneOf: (options: SceneOptions) => Promise<SideScene>,
  sample: number,
  picture: Target,
): Promise<Pass[]> {
  const [x, y] = sampleAt(sample).point;
  const scene = await sceneOf({ jitter: [x - 0.5, y - 0.5] });
  const { frame } = scene;
  const mean = frame.sizedTarget({ id: 'mean-of-the-samples', name: t('Mean of the samples') }, 1);
  const part = fillDraw(weigh, { source: frame.output, weight: 1 / SUPERSAMPLES });
  const passes: Pass[] = [
    ...scenePasses(scene),
    {
      ...fillPass({ id: 'add-the-sample', name: t('Add the sample') }, t('Adds this picture to the mean.'), mean, part),
      blend: 'add',
      clear: sample ? undefined : BLACK,
    },
  ];
  if (sample + 1 < SUPERSAMPLES) return withEdits(passes, scene.edits);
  const whole = fillDraw(weigh, { source: mean, weight: 1 });
  return withEdits(
    [
      ...passes,
      fillPass(
        { id: 'take-the-mean', name: t('Take the mean') },
        t('Replaces the picture with the mean.'),
        frame.output,
        whole,
      ),
      ...finishPasses(frame, picture),
    ],
    scene.edits,
  );
}
