// What every painted thing's vertex shader does: place the vertex and hand its attributes on.
#include "carry-normal.glsl"
#include "placement.glsl"

uniform mat4 viewProjection;
in vec3 normal;
in vec2 uv;
in vec2 lightmapUv;
in vec3 tint;
in vec3 finish;

out vec3 pointWorld;
out vec3 normalWorld;
centroid out vec4 uvs; // paint and lightmap. Centroid sampling keeps an edge pixel inside its own chart.
centroid out vec3 vertexFinish; // the same at all three corners. It is not flat, which is slow on Direct3D and Metal.
centroid out vec3 vertexTint;

void placeVertex() {
  mat4 matrix = toWorld();
  pointWorld = (matrix * vec4(position, 1.0)).xyz;
  normalWorld = carryNormal(mat3(matrix), normal);
  uvs = vec4(uv, lightmapUv);
  vertexTint = tint;
  vertexFinish = finish;
  gl_Position = viewProjection * vec4(pointWorld, 1.0);
}
