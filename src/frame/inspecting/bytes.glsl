// All 32 bits of a float as a texel of bytes, which every GPU can draw and read back.
vec4 bytesOf(float value) {
  return vec4(uvec4(floatBitsToUint(value)) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;
}
