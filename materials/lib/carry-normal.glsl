// Carries a normal through the matrix that carries its vertex.
vec3 carryNormal(mat3 M, vec3 normal) {
#ifdef BONES
  // A bone may stretch or mirror. This is the inverse transpose of M, but for its size.
  mat3 cofactors = mat3(cross(M[1], M[2]), cross(M[2], M[0]), cross(M[0], M[1]));
  return normalize(cofactors * normal) * (dot(M[0], cofactors[0]) < 0.0 ? -1.0 : 1.0);
#else
  return normalize(M * normal);
#endif
}
