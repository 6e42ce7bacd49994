// One fragment's working: which values to ask its shader for, and what to write with them.
import { t } from '../../language/t';
import { asColour, styled, worked } from '../../level/numbers';
import { WORLD_SPACE, type Event, type Fragment, type Source, type Working } from '../../level/working';
import { transformDirection } from '../../optics/mat4';
import { length, normalize, type Vec3, type Vec4 } from '../../optics/vec3';
import type { Gpu } from '../../render/gpu';
import type { Draw } from '../../render/pass';
import { pathsIn } from '../../render/shader-source';
import type { Cells } from './cells';
import type { Section, Watched } from './inspection';
import { instrumented, type Instrumented } from './instrument';
import { answersOf, type Answer, type Question } from './values';

/** A loop's watched values are listed up to this many. */
const WATCHED_TURNS = 6;

type Context = Omit<Fragment, 'colour' | 'alpha' | 'uniforms' | 'defines' | 'thing'>;

interface Found {
  sections: Section[];
  watched: Watched[];
}

const sourcesIn = ({ values }: Working): [string, Source][] => Object.entries(values);

function sectionOf(working: Working, answers: (Answer | undefined)[], fragment: Fragment): Section[] {
  const sources = sourcesIn(working);
  if (sources.some(([, { isOptional }], i) => !answers[i] && !isOptional)) return [];
  const arrows: Section['arrows'] = [];
  const found = sources.flatMap(([symbol, source], i) => {
    const { ink, space, toWorld, isColour } = source;
    const all = answers[i]?.values.map((own) => {
      if (typeof own === 'number') return own;
      const inWorld = toWorld ? transformDirection(toWorld(fragment.uniforms), own as Vec3) : (own as Vec3);
      if (ink !== undefined && (toWorld || space === WORLD_SPACE) && length(inWorld) > 0)
        arrows.push({ symbol, direction: normalize(inWorld), ink });
      return isColour ? asColour(own) : styled(space === WORLD_SPACE ? inWorld : own, source);
    });
    return all ? [{ symbol, value: source.atCorners || typeof source.turns === 'number' ? all : all[0] }] : [];
  });
  const values = Object.fromEntries(found.map(({ symbol, value }) => [symbol, value]));
  const section = {
    id: working.id,
    title: working.title,
    isFolded: working.isFolded?.(fragment),
    values,
    arrows,
    numbered: working.numbered?.(values) ?? [],
    takesDirection: working.typed !== undefined,
  };
  try {
    const lines = working.lines(values, fragment).flatMap((line) => line || []);
    return [{ ...section, lines, texel: working.texel?.(values, fragment) }];
  } catch {
    // As with a direction that is NaN.
    const listed = found.flatMap(({ symbol, value }) => worked`\text{${symbol}} = ${[value].flat(2)}` ?? []);
    return [{ ...section, lines: [{ text: t('The formula cannot use these values.') }, ...listed] }];
  }
}

/** A draw that has a part in the pixel, and the variant of its shader that tells its values. */
export class Layer {
  readonly variant: Instrumented;
  private readonly draw: Draw;
  private readonly workings: Working[];
  private readonly fragment: Omit<Fragment, 'colour' | 'alpha'>;

  constructor(
    private readonly gpu: Gpu,
    workings: Working[],
    context: Context,
    readonly event?: Event,
  ) {
    const { pass } = context;
    const draw = (this.draw = pass.draws[event?.draw ?? 0]);
    // An edit that was refused is not drawing.
    const { edits } = gpu.runner.programs.get(draw.shader, pass.edits).program;
    const paths = pathsIn(draw.shader, edits);
    const uniforms = { eye: pass.view?.eye, ...pass.uniforms, ...draw.uniforms } as unknown as Fragment['uniforms'];
    const fragment = { ...context, thing: draw.thing, uniforms, defines: draw.shader.defines ?? {} };
    const possible = workings.filter(({ file }) => !file || paths.some((path) => path.endsWith(file)));
    const sites = possible
      .flatMap(sourcesIn)
      .map(([, { site, atCorners }]) => ({ name: site, inVertex: atCorners === true }));
    this.variant = instrumented(
      draw.shader,
      edits,
      sites,
      possible.flatMap(({ typed }) => typed?.site ?? []),
    );
    this.workings = possible.filter((each) => each.applies?.(fragment) ?? true);
    this.fragment = fragment;
  }

  /** With a direction, the working that can take one is also done for that. */
  async read(cells: Cells, direction?: Vec3): Promise<Found & { typed?: Section }> {
    const own = await this.readWith(cells);
    const taker = this.workings.find(({ id, typed }) => typed && own.sections.some((section) => section.id === id));
    if (!direction || !taker) return own;
    const { sections } = await this.readWith(cells, taker.typed?.isUnit ? normalize(direction) : direction);
    return { ...own, typed: sections.find(({ id }) => id === taker.id) };
  }

  private async readWith(cells: Cells, direction?: Vec3): Promise<Found> {
    const { variant, workings } = this;
    const { sites } = variant;
    const questionOf = ({ site, turns, atCorners }: Source): Question => ({
      site: sites.findIndex(({ name, inVertex }) => name === site && inVertex === (atCorners === true)),
      ...{ turns, atCorners },
    });
    const watches = sites.flatMap(({ watch, inVertex }, site) => (watch ? [{ ...watch, inVertex, site }] : []));
    const answers = await answersOf(
      this.gpu,
      cells,
      [this.fragment.pass, this.draw],
      variant,
      [
        questionOf({ site: 'colour', turns: 'last' }),
        ...watches.map(({ site }) => ({ site, turns: WATCHED_TURNS })),
        ...workings.flatMap(sourcesIn).map(([, source]) => questionOf(source)),
      ],
      direction,
    );
    const output = answers.shift()?.values[0] as Vec4 | undefined;
    if (!output) return { sections: [], watched: [] };
    const watched = watches.flatMap(({ label, path, line, inVertex }) => {
      const answer = answers.shift();
      return answer ? [{ label, path, line, inVertex, ...answer }] : [];
    });
    const fragment = { ...this.fragment, colour: asColour(output) as Vec3, alpha: output[3] };
    const met = workings.flatMap((each) => sectionOf(each, answers.splice(0, sourcesIn(each).length), fragment));
    const replaced = workings.flatMap(({ id, instead = [] }) =>
      met.some((section) => section.id === id) ? instead : [],
    );
    return { sections: met.filter(({ id }) => !replaced.includes(id)), watched };
  }
}
