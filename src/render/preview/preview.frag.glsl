#include "preview.glsl"
#include "../finish/display.glsl"

uniform vec4 area; // the middle and the size of the part of the picture to fill
uniform vec3 mark; // a UV to ring, and the ring's radius
uniform float aspect;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec2 onSource = (quadUv - area.xy) / area.zw + 0.5;
  vec4 texel = onSource == clamp(onSource, 0.0, 1.0) ? previewAt(onSource) : vec4(0.0);
#if defined(SIGNED)
  vec3 shown = 0.5 + texel.rgb * vec3(8.0, 2.0, 2.0);
#elif defined(LINEAR_LIGHT)
  vec3 shown = display(max(texel.rgb, 0.0));
#else
  vec3 shown = texel.rgb;
#endif
  shown = mix(vec3(0.13, 0.15, 0.2), shown, texel.a);
  float fromMark = length((onSource - mark.xy) * vec2(aspect, 1.0)) / mark.z;
  if (mark.z > 0.0 && fromMark < 1.25 && (fromMark > 0.6 || fromMark < 0.22)) {
    shown = abs(fromMark - 0.92) < 0.17 || fromMark < 0.22 ? vec3(1.0, 0.3, 0.85) : vec3(0.0);
  }
  colour = vec4(shown, 1.0);
}
