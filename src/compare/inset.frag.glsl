// Shows a part of a picture in a rectangle, pixel for pixel or magnified, inside a border. Without the source, only the border.
uniform sampler2D source;
uniform vec4 from;   // left, bottom, right and top in the source, in 0..1
uniform vec4 to;     // the same in the target
uniform vec2 border; // its width and height, in the same units
uniform vec3 ink;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec2 fromEdge = min(quadUv - to.xy, to.zw - quadUv) / max(border, 1e-9);
  float inside = min(fromEdge.x, fromEdge.y); // in borders
  colour = vec4(inside < 0.3 ? vec3(0.0) : ink, 1.0);
  if (inside < 1.0) return;
#ifdef BORDER_ONLY
  discard;
#else
  // Nearest texels, so that what is magnified is the real pixels.
  vec2 uv = mix(from.xy, from.zw, (quadUv - to.xy) / (to.zw - to.xy));
  ivec2 size = textureSize(source, 0);
  colour = texelFetch(source, min(ivec2(uv * vec2(size)), size - 1), 0);
#endif
}
