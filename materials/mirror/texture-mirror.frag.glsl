// A mirror that shows a picture taken from the mirrored eye. That view lines up with this one, pixel for pixel.
#include "../lib/fragment.glsl"

uniform sampler2D reflection;
uniform vec2 targetSize;
uniform float reflectivity;

void main() {
  vec3 own = shade(fragmentSurface(), normalize(eye - pointWorld));
  vec2 uv = gl_FragCoord.xy / targetSize;
  vec3 mirrored = texture(reflection, uv).rgb;
  colour = vec4(mix(own, mirrored, reflectivity), 1.0);
  clipFragment();
}
