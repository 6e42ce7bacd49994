// Answers as students write them: three right ones for each exercise, and each mistake in other words than its definition.
const each = (head, bodies) =>
  bodies.map((body) => (body.includes('{{') ? body.replace('{{', `${head} {`) + '\n}' : `${head} {\n${body}\n}`));

function answers(head, right, mistakes) {
  const wrong = Object.entries(mistakes).map(([id, body]) => [id, each(head, [body])[0]]);
  return { right: each(head, right), mistakes: Object.fromEntries(wrong) };
}

const faces = (pick = 'abs(d)', finish = '(q / m + 1.0) / 2.0') => `vec3 a = ${pick}; float m; vec2 q; float face;
  if (a.x > a.y && a.x > a.z) { m = abs(d.x); q = vec2(d.x > 0.0 ? -d.z : d.z, -d.y); face = d.x > 0.0 ? 0.0 : 1.0; }
  else if (a.y > a.z) { m = abs(d.y); q = vec2(d.x, d.y > 0.0 ? d.z : -d.z); face = d.y > 0.0 ? 2.0 : 3.0; }
  else { m = abs(d.z); q = vec2(d.z > 0.0 ? d.x : -d.x, -d.y); face = d.z > 0.0 ? 4.0 : 5.0; }
  return vec3(${finish}, face);`;

const rows = (d = 'p.w') => `float a = p.x, b = p.y, c = p.z, d = ${d};
  mat4 byRows = mat4(1.-2.*a*a, -2.*a*b, -2.*a*c, -2.*a*d, -2.*a*b, 1.-2.*b*b, -2.*b*c, -2.*b*d, -2.*a*c, -2.*b*c, 1.-2.*c*c, -2.*c*d, 0, 0, 0, 1);`;
const byAngles = (ratio, cosine = '-dot(i, n)') => `float c = ${cosine}, e = ${ratio}, s2 = e * e * (1.0 - c * c);`;
const BENT = 'return e * i + (e * c - sqrt(1.0 - s2)) * n;';
const columns = (light = 'l', plane = 'p') => `vec4 L = ${light}, P = ${plane}; mat4 m;
  for (int c = 0; c < 4; c++) for (int r = 0; r < 4; r++) m[c][r] = (c == r ? dot(P, L) : 0.0) - L[r] * P[c];`;
const corners = (weight, offset = 'q - c') => `float sum = 0.0;
  for (int k = 0; k < 4; k++) { vec2 c = floor(q) + vec2(k & 1, k >> 1), t = 1.0 - abs(q - c), w = ${weight};
    sum += w.x * w.y * dot(gradient(ivec2(c)), ${offset}); }
  return sum;`;

export const FUNCTIONS = {
  reflect: answers('vec3 reflectRay(vec3 d, vec3 n)', [
    'return d - n * (2.0 * dot(d, n));',
    'vec3 along(vec3 v, vec3 n) { return dot(v, n) * n; }\n{{ vec3 across = d - along(d, n); return normalize(across - along(d, n));',
    '// not with reflect\nreturn (mat3(1.0) - 2.0 * outerProduct(n, n)) * d;',
  ], { sign: 'return 2.0 * n * dot(d, n) + d;', half: 'return cross(n, cross(d, n));', reversed: 'return -(d - 2.0 * dot(d, n) * n);' }),
  cube: answers('vec3 cubeLookup(vec3 d)', [
    faces(),
    faces('d * d', '0.5 + q * 0.5 / m'),
    `const vec3 F[6] = vec3[](vec3(1,0,0), vec3(-1,0,0), vec3(0,1,0), vec3(0,-1,0), vec3(0,0,1), vec3(0,0,-1)),
      S[6] = vec3[](vec3(0,0,-1), vec3(0,0,1), vec3(1,0,0), vec3(1,0,0), vec3(1,0,0), vec3(-1,0,0));
     {{ int f = 0; for (int i = 1; i < 6; i++) if (dot(d, F[i]) > dot(d, F[f])) f = i;
     return vec3(0.5 + 0.5 * vec2(dot(d, S[f]), dot(d, cross(S[f], F[f]))) / dot(d, F[f]), f);`,
  ], { signed: faces('d'), range: faces(undefined, 'q / m'), flipped: faces(undefined, '(vec2(q.x, -q.y) / m + 1.0) / 2.0') }),
  latlong: answers('vec2 latLongUv(vec3 d)', [
    '#define PI 3.1415926\n{{ return vec2((atan(d.y, d.x) + PI) / (2.0 * PI), 1.0 - acos(d.z) / PI);',
    'const float PI = radians(180.0);\n{{ return vec2(fract(atan(-d.y, -d.x) / 2.0 / PI), asin(d.z) / PI + 0.5);',
    'return vec2(degrees(atan(d.y, d.x)) / 360.0 + 1.5, degrees(atan(length(d.xy), -d.z)) / 180.0);',
  ], {
    quadrant: 'return vec2(0.5 + atan(d.y / d.x) / 6.283185, 1.0 - acos(d.z) / 3.141593);',
    poles: 'return vec2(0.5 + atan(d.y, d.x) / 6.283185, 0.5 - asin(d.z) / 3.141593);',
    radians: 'float phi = atan(d.y, d.x), rho = acos(-d.z); return vec2(phi, rho);',
  }),
  sphere: answers('vec2 sphereUv(vec3 d)', [
    'return 0.5 + 0.5 * normalize(vec3(d.xy, d.z + 1.0)).xy;',
    'float m = sqrt(d.x * d.x + d.y * d.y + pow(d.z + 1.0, 2.0)); return vec2(d.x / (2.0 * m) + 0.5, d.y / (2.0 * m) + 0.5);',
    'return d.xy * inversesqrt(8.0 * (d.z + 1.0)) + vec2(0.5);',
  ], { noHalf: 'return normalize(vec3(d.xy, d.z + 1.0)).xy + 0.5;', noOffset: 'return d.xy * inversesqrt(8.0 * (d.z + 1.0));', minusOne: 'return 0.5 + 0.5 * normalize(vec3(d.xy, d.z - 1.0)).xy;', noPlusOne: 'return 0.5 * d.xy + 0.5;' }),
  mirror: answers('mat4 mirrorMatrix(vec4 p)', [
    `${rows()} return transpose(byRows);`,
    'return mat4(1.0) - 2.0 * outerProduct(vec4(p.xyz, 0.0), p);',
    'vec4 image(vec4 v, vec4 p) { return v - 2.0 * dot(v, p) * vec4(p.xyz, 0); }\n{{ mat4 m = mat4(1); for (int i = 0; i < 4; i++) m[i] = image(m[i], p); return m;',
  ], { transposed: `${rows()} return byRows;`, throughOrigin: `${rows('0.0')} return byRows;`, flatOnly: 'mat4 m = mat4(1.0); m[1][1] = -1.0; return m;' }),
  snell: answers('vec3 refractSnell(vec3 i, vec3 n, float ratio)', [
    `${byAngles('ratio')} if (s2 > 1.0) return vec3(0); ${BENT}`,
    'vec3 t = ratio * (i - dot(i, n) * n); return length(t) > 1.0 ? vec3(0.0) : t - n * sqrt(1.0 - dot(t, t));',
    'float s = ratio * sin(acos(min(-dot(i, n), 1.0))); if (s > 1.0) return 0.0 * i; return normalize(ratio * cross(n, cross(i, n)) - cos(asin(s)) * n);',
  ], {
    inverted: `${byAngles('1.0 / ratio')} if (s2 > 1.0) return vec3(0); ${BENT}`,
    noTotalReflection: `${byAngles('ratio')} ${BENT}`,
    normalFlipped: `${byAngles('ratio', 'dot(i, n)')} if (s2 > 1.0) return vec3(0); ${BENT}`,
  }),
  dispersion: answers('vec3 disperse(vec3 i, vec3 n, vec3 e)', [
    'vec3 c; for (int k = 0; k < 3; k++) c[k] = room(refract(i, n, e[k]))[k]; return c;',
    'vec3 seen(vec3 i, vec3 n, float e) { return room(refract(i, n, e)); }\n{{ return vec3(1,0,0) * seen(i, n, e.x) + vec3(0,1,0) * seen(i, n, e.y) + vec3(0,0,1) * seen(i, n, e.z);',
    'vec3 c = room(refract(i, n, e.b)); c.g = room(refract(i, n, e.g)).y; c.r = room(2.0 * refract(i, n, e.r)).x; return c;',
  ], { oneRay: 'vec3 t = refract(i, n, e[1]); return vec3(room(t).r, room(t).gb);', swapped: 'vec3 c; for (int k = 0; k < 3; k++) c[k] = room(refract(i, n, e[2 - k]))[k]; return c;' }),
  schlick: answers('float fresnelSchlick(float c, float r0)', [
    'float x = 1.0 - c; return r0 + (1.0 - r0) * x * x * x * x * x;',
    'return mix(pow(1.0 - c, 5.0), 1.0, r0);',
    'float x = 1.0; int n = 5; while (n-- > 0) x *= 1.0 - c; return mix(r0, 1.0, x);',
  ], { power: 'float x = (1.0 - c) * (1.0 - c); return mix(r0, 1.0, x * x);', cosine: 'return mix(r0, 1.0, c * c * c * c * c);', noComplement: 'float x = 1.0 - c; return x * x * x * x * x + r0;' }),
  empirical: answers('float fresnelEmpirical(vec3 i, vec3 n, float b, float s, float p)', [
    'return max(0.0, min(1.0, b + s * pow(1.0 + dot(i, n), p)));',
    'float saturate(float x) { return clamp(x, 0.0, 1.0); }\n{{ return saturate(s * pow(saturate(1.0 - dot(-i, n)), p) + b);',
    'return clamp(b + s * exp(p * log(max(1.0 - abs(dot(n, i)), 1e-9))), 0.0, 1.0);',
  ], {
    misprint: 'return max(0.0, min(1.0, b + s * pow(0.0 + dot(i, n), p)));',
    sign: 'return max(0.0, min(1.0, b + s * pow(1.0 + dot(-i, n), p)));',
    unclamped: 'float x = 1.0 - dot(-i, n); return s * pow(x, p) + b;',
  }),
  shadow: answers('mat4 shadowMatrix(vec4 p, vec4 l)', [
    `${columns()} return m;`,
    'return mat4(1.0) - outerProduct(l, p) / dot(p, l);',
    `${columns()} return 7.5 * m;`,
  ], {
    transposed: 'return dot(p, l) * mat4(1.0) - outerProduct(p, l);',
    planeSign: `${columns('l', 'vec4(p.xyz, -p.w)')} return m;`,
    negative: 'return outerProduct(l, p) - mat4(dot(l, p));',
    noIdentity: 'return -outerProduct(l, p) + dot(l, p);',
    threeCoordinates: 'return dot(l.xyz, p.xyz) * mat4(1) - outerProduct(l, p);',
    pointOnly: `${columns('vec4(l.xyz, 1)')} return m;`,
  }),
  phong: answers('float phong(vec3 n, vec3 l, vec3 v, float d, float s, float e)', [
    'float c = dot(n, l); return c > 0.0 ? d * c + s * pow(max(dot(reflect(-l, n), v), 0.0), e) : 0.0;',
    'return step(0.0, dot(n, l)) * (s * pow(clamp(dot(reflect(-v, n), l), 0.0, 1.0), e) + d * dot(l, n));',
    'float c = dot(n, l), r = 2.0 * c * dot(n, v) - dot(l, v), sum = 0.0; if (c > 0.0) { sum += d * c; if (r > 0.0) sum += s * exp2(e * log2(r)); } return sum;',
  ], {
    backlit: 'return d * clamp(dot(n, l), 0.0, 1.0) + s * pow(clamp(dot(reflect(-l, n), v), 0.0, 1.0), e);',
    unclamped: 'return dot(l, n) * d + pow(dot(v, reflect(-l, n)), e) * s;',
    blinn: 'vec3 h = normalize(v + l); return dot(n, l) > 0.0 ? d * dot(n, l) + s * pow(dot(h, n), e) : 0.0;',
  }),
  bump: answers('vec3 heightNormal(float a, float r, float u, float s)', [
    'return normalize(cross(vec3(s, 0, r - a), vec3(0, s, u - a)));',
    'vec2 slope = (vec2(r, u) - a) / s; return vec3(-slope, 1) / sqrt(1.0 + dot(slope, slope));',
    'struct Step { vec3 along; };\n{{ Step x = Step(vec3(1, 0, (r - a) / s)), y = Step(vec3(0, 1, (u - a) / s)); return -normalize(cross(y.along, x.along));',
  ], { inverted: 'return normalize(vec3((vec2(r, u) - a) / s, 1));', unnormalised: 'return cross(vec3(s, 0, r - a), vec3(0, s, u - a));', inward: 'return normalize(cross(vec3(0, s, u - a), vec3(s, 0, r - a)));', noSpacing: 'return normalize(cross(vec3(1, 0, r - a), vec3(0, 1, u - a)));' }),
  perspective: answers('vec2 interpolateUv(vec2 a, float za, vec2 b, float zb, float t)', [
    'return ((1.0 - t) * a / za + t * b / zb) / ((1.0 - t) / za + t / zb);',
    'return mix(a, b, t * za / (t * za + (1.0 - t) * zb));',
    'vec3 h = mix(vec3(a, 1) / za, vec3(b, 1) / zb, t); return h.xy / h.z;',
  ], { affine: 'return a + t * (b - a);', noDivide: 'return (1.0 - t) * a / za + t * b / zb;' }),
  perlin: answers('float perlin2(vec2 q)', [
    corners('t * t * t * (10.0 + t * (6.0 * t - 15.0))'),
    `vec2 fade(vec2 t) { return 6.0 * pow(t, vec2(5)) - 15.0 * pow(t, vec2(4)) + 10.0 * t * t * t; }\n{{ ${corners('fade(t)')}`,
    `float at(vec2 q, ivec2 k) { ivec2 c = ivec2(floor(q)) + k; return dot(q - vec2(c), gradient(c)); }
     float scramble(float t) { return ((6.0 * t - 15.0) * t + 10.0) * t * t * t; }
     {{ float y = scramble(fract(q.y)); return mix(mix(at(q, ivec2(0)), at(q, ivec2(0, 1)), y), mix(at(q, ivec2(1, 0)), at(q, ivec2(1)), y), scramble(fract(q.x)));`,
  ], { linear: corners('t'), cubic: corners('smoothstep(0.0, 1.0, t)'), oneOffset: corners('t * t * t * (10.0 + t * (6.0 * t - 15.0))', 'fract(q)') }),
}; // prettier-ignore

const pass = (draw, depth, stencil, more) => ({ draw, colour: true, blend: false, depth, stencil, ...more });
const mark = (depth = 'testOnly', stencil = 'write') => pass('mark', depth, stencil, { colour: false });
const mirrored = (more, stencil = 'equal') =>
  pass('reflection', 'test', stencil, { reverseWinding: true, mirrorLights: true, ...more });
const paint = (more) => pass('floor', 'test', 'equal', { blend: true, ...more });
const world = pass('world', 'test', 'off');
const ground = pass('ground', 'test', 'write');
const jet = pass('jet', 'test', 'off');
const shadow = (depth, stencil = 'once') => pass('shadow', depth, stencil, { blend: true });

export const PASSES = {
  stencilMirror: {
    right: [
      [mark(), mirrored(), paint(), world],
      [world, mark(), mirrored(), paint({ depth: 'off' })],
      [mark('off'), mirrored(), world, paint({ depth: 'testOnly' })],
    ],
    mistakes: {
      noMask: [world, mark('testOnly', 'off'), mirrored({}, 'off'), paint({ stencil: 'off' })],
      winding: [world, mark(), mirrored({ reverseWinding: false }), paint()],
      lights: [world, mark(), mirrored({ mirrorLights: false }), paint()],
      order: [world, mirrored(), mark(), paint()],
      earlyDepth: [world, mark('test'), mirrored(), paint()],
      unmarked: [world, mark('off', 'off'), mirrored(), paint()],
      opaque: [world, mark(), mirrored(), paint({ blend: false })],
    },
  },
  planarShadow: {
    right: [
      [ground, jet, shadow('offset')],
      [jet, ground, shadow('off')],
      [ground, shadow('offset'), jet],
    ],
    mistakes: {
      zFighting: [ground, jet, shadow('testOnly')],
      noMask: [ground, jet, shadow('offset', 'off')],
      doubleBlend: [ground, jet, shadow('offset', 'equal')],
      order: [ground, jet, shadow('off')],
    },
  },
};
