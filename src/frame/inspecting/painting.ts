// Paints a watched value over the things whose shader gets to it.
import type { Gpu } from '../../render/gpu';
import { remembered } from '../../render/memo';
import type { Draw, Pass, Shader } from '../../render/pass';
import type { Program } from '../../render/program';
import { instrumented, type Ending } from './instrument';

// A GPU may assume that no value is NaN, so the exponent's bits are tested. NaN and infinity get stripes.
const PAINTING: Ending = {
  vertex: 'watchedInVertex = watchPaint();',
  fragment: (output) => `vec4 painted = watchTurns > 0 ? watchPaint() : watchedInVertex;
    uvec3 bits = floatBitsToUint(painted.rgb) & 0x7fffffffu;
    uint highest = max(bits.r, max(bits.g, bits.b));
    float stripe = step(0.5, fract((gl_FragCoord.x + gl_FragCoord.y) / 24.0));
    if (highest >= 0x7f800000u) painted.rgb = stripe * (highest > 0x7f800000u ? vec3(1.5, 0, 1.5) : vec3(0, 1.5, 1.5));
    if (painted.a > 0.5) ${output} = vec4(clamp(painted.rgb, 0.0, 1.5), 1.0);`,
};

const painters = new WeakMap<Program, Map<string, { shader: Shader; site: number }>>();

/** The pass with `watch(label)` drawn in place of the colour. */
export function painted({ runner }: Gpu, pass: Pass, label: string): Pass {
  const paintedDraw = (draw: Draw): Draw => {
    const { program } = runner.programs.get(draw.shader, pass.edits);
    const { shader, site } = remembered(
      remembered(painters, program, () => new Map()),
      label,
      () => {
        const variant = instrumented(draw.shader, program.edits, [], [], PAINTING);
        return { shader: variant.shader, site: variant.sites.findLastIndex(({ watch }) => watch?.label === label) };
      },
    );
    return site < 0 ? draw : { ...draw, shader, uniforms: { ...draw.uniforms, watchWanted: [site, -1, 0, -1] } };
  };
  return pass.edits ? { ...pass, draws: pass.draws.map(paintedDraw) } : pass;
}
