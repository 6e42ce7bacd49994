import { beforeAll, describe, expect, inject, test } from 'vitest';
import { EXERCISES } from '../../../materials/exercises';
import { answerOf } from '../../../src/level/exercise';
import { seededRandom } from '../../../src/optics/random';
import { FUNCTIONS, PASSES } from '../support/answers';
import { useBrowser } from '../support/page';

const ANSWERS = { ...FUNCTIONS, ...PASSES };
const schlick = (body) => `float fresnelSchlick(float c, float f0) {\n  float unused = 0.0;\n  ${body}\n}`;

describe.each(['swiftshader', ...(inject('hasMesa') ? ['mesa'] : [])])('on %s', (renderer) => {
  const { open } = useBrowser(renderer);
  let page;
  beforeAll(async () => void (page = await open('#/jet?time=0', { viewport: { width: 16, height: 10 } })));
  const mark = (id, answer) => page.evaluate((asked) => lustro.mark(...asked), [id, answer]);

  test.each(EXERCISES)('in $id the starter fails, right answers pass, and each mistake is named', async (exercise) => {
    const { id } = exercise;
    const { starter } = (await page.evaluate(() => lustro.exercises())).find((each) => each.id === id);
    expect(await mark(id, starter)).toEqual({ passed: false, message: expect.stringMatching(/should (be|show)/) });
    for (const answer of [answerOf(exercise, 'solution'), ...ANSWERS[id].right])
      expect(await mark(id, answer), JSON.stringify(answer)).toEqual({ passed: true, message: expect.any(String) });
    expect(Object.keys(ANSWERS[id].mistakes).sort()).toEqual(Object.keys(exercise.mistakes).sort());
    for (const [mistake, answer] of Object.entries(ANSWERS[id].mistakes))
      expect(await mark(id, answer), mistake).toMatchObject({ passed: false, mistake });
  });

  test.each(EXERCISES.filter(({ kind }) => kind === 'function'))(
    'in $id an answer that is off by 0.02 on a fifth of its range fails, unnamed',
    async (exercise) => {
      const random = seededRandom(exercise.order);
      const [, result, name, parameters] = /(\w+) (\w+)\((.*)\)/.exec(exercise.signature);
      const names = parameters.split(', ').map((each) => each.split(' ')[1]);
      for (let change = 0; change < 2; change++) {
        const index = (count) => `[${Math.floor(count * random())}]`;
        const part = { float: '', mat4: index(4) + index(4) }[result] ?? index(+result.at(-1));
        const answer = `${answerOf(exercise, 'solution').replace(name, 'right')}
        ${exercise.signature} { ${result} r = right(${names});
          if (fract(2.0 * float(${names[0]}) + ${random().toFixed(3)}) < 0.2) r${part} += 0.02;
          return r; }`;
        expect(await mark(exercise.id, answer), answer).toEqual({
          passed: false,
          message: expect.stringMatching(/should be/),
        });
      }
    },
  );

  test.each([
    [schlick('return f0 + pow(1 - c, 5.0);'), /^Line 3: .*Write 1\.0 in place of 1\./],
    [schlick('return pow(c, 5);'), /^Line 3: .*Write 5\.0/],
    [schlick('float x = 1; return x;'), /^Line 3: .*Write 1\.0/],
    [schlick('return c ^ 5.0;'), /Use pow/],
    [schlick('return cosine;'), /^Line 3: cosine is not known/],
    [schlick('float x = c\n  return x;'), /^Line 4: .*missing ;/],
    [schlick('float x = vec3(c); return x;'), /different numbers of components/],
    [schlick('if (c > 0.0) { return c;'), /A \{ has no \}/],
    [schlick('return c; /* and'), /./],
    [schlick('return sqrt(c - 2.0) + 0.0 / (c - c);'), /NaN or ∞ comes from/],
    [
      schlick('for (float x = 0.0; x < 1.0; x *= 2.0) unused += c;\n  return unused;'),
      /^Line 3: This loop does not end/,
    ],
    [schlick('do { unused += c; } while (true);\n  return unused;'), /^Line 3: This loop does not end/],
    ['float schlick(float c, float f0) { return c; }', /must be float fresnelSchlick\(float cosTheta, float f0\)/],
    ['vec3 fresnelSchlick(float c, float f0) { return vec3(c); }', /must be float fresnelSchlick/],
    ['', /must be float fresnelSchlick/],
    [' '.repeat(20_001), /at most 20,000/],
    [[], /must be GLSL text/],
  ])('an answer that cannot be run gets its cause (%#)', async (answer, cause) =>
    expect(await mark('schlick', answer)).toEqual({ passed: false, message: expect.stringMatching(cause) }),
  );

  test('a built-in that is the task is refused, and text from a slide is taken as it is meant', async () => {
    expect(
      (await mark('reflect', '#define R reflect\nvec3 reflectRay(vec3 I, vec3 N) { return R(I, N); }')).message,
    ).toMatch(/^Line 1: The built-in reflect/);
    expect(
      (
        await mark(
          'reflect',
          '\ufeffvec3 reflectRay(vec3 I, vec3 N) {\r\n\u00a0 return I − 2.0 * dot(N, I) * N; // żółć\r\n}',
        )
      ).passed,
    ).toBe(true);
    expect((await mark('planarShadow', [{ draw: 'ground' }])).message).toMatch(/list like the starter/);
    await expect(mark('fog', '')).rejects.toThrow(/no exercise "fog"/);
  });
});
