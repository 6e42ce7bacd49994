// Colour models, on encoded values in 0..1. GLSL fills a matrix by columns, so `rgb * M` reads as the rows are written.
const mat3 TO_YUV = mat3(0.299, 0.587, 0.114, -0.14713, -0.28886, 0.436, 0.615, -0.51499, -0.10001);
const mat3 TO_YIQ = mat3(0.299, 0.587, 0.114, 0.5959, -0.2746, -0.3213, 0.2115, -0.5227, 0.3112);

vec3 fromRgb(vec3 rgb) {
#if defined(MODEL_HSV)
  float value = max(rgb.r, max(rgb.g, rgb.b));
  float chroma = value - min(rgb.r, min(rgb.g, rgb.b));
  if (chroma == 0.0) return vec3(0.0, 0.0, value);
  float sixths = value == rgb.r ? (rgb.g - rgb.b) / chroma : value == rgb.g ? 2.0 + (rgb.b - rgb.r) / chroma : 4.0 + (rgb.r - rgb.g) / chroma;
  return vec3(fract(sixths / 6.0), chroma / value, value);
#elif defined(MODEL_YUV)
  return rgb * TO_YUV;
#elif defined(MODEL_YIQ)
  return rgb * TO_YIQ;
#else
  return rgb;
#endif
}

vec3 toRgb(vec3 channels) {
#if defined(MODEL_HSV)
  return channels.z * mix(vec3(1.0), clamp(abs(mod(6.0 * channels.x + vec3(0, 4, 2), 6.0) - 3.0) - 1.0, 0.0, 1.0), channels.y);
#elif defined(MODEL_YUV)
  return channels * inverse(TO_YUV);
#elif defined(MODEL_YIQ)
  return channels * inverse(TO_YIQ);
#else
  return channels;
#endif
}
