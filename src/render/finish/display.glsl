// From linear light to what a screen shows.

// Rolls highlights off toward white: Narkowicz's (2016) fit to the ACES film curve, with the shadows lifted for projectors.
vec3 toneMap(vec3 light) {
  return clamp(light * (2.51 * light + 0.1) / (light * (2.43 * light + 0.59) + 0.14), 0.0, 1.0);
}

vec3 linearToSrgb(vec3 x) {
  return mix(12.92 * x, 1.055 * pow(x, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, x));
}

// The curve brightens mid-grey; 0.62 takes that back.
vec3 display(vec3 light) {
  return linearToSrgb(toneMap(0.62 * light));
}
