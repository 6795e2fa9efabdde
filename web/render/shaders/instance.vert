// Positions are relative to the camera's target, which keeps floats exact far from the origin.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 colorBgra;
layout(location = 3) in vec3 edges;
layout(location = 4) in vec4 placeAndYaw;
layout(location = 5) in vec3 scale;
layout(location = 6) in vec4 tintBgra;
layout(location = 7) in vec2 lifetime;
layout(location = 8) in vec2 uv;

uniform mat4 viewProjection;
uniform vec3 origin;
uniform float time;
// Times the depth, this is the least scale of a marker.
uniform float growth;
uniform float mostGrowth;
// Pulls glass and markers towards the eye, so that they win against the surface they lie on.
uniform float pull;
uniform vec3 eye;
// In the world, and in the mesh.
uniform float cutHeight;
uniform float roofHeight;

out vec3 worldPosition;
out vec3 worldNormal;
out vec4 baseColor;
// Positive in what is cut away.
out vec2 overCuts;
out vec4 tint;
out vec2 texturePlace;
out vec3 edgeDistance;

void main() {
  float angle = radians(placeAndYaw.w);
  mat3 turn = mat3(cos(angle), 0.0, -sin(angle), 0.0, 1.0, 0.0, sin(angle), 0.0, cos(angle));
  vec3 center = origin + placeAndYaw.xyz;
  float grown = clamp(growth * (viewProjection * vec4(center, 1.0)).w, 1.0, mostGrowth);
  worldPosition = center + turn * (position * scale * grown);
  worldNormal = turn * normal;
  edgeDistance = edges;
  baseColor = colorBgra.bgra;
  tint = tintBgra.bgra;
  texturePlace = uv;
  overCuts = vec2(worldPosition.y, position.y) - min(vec2(cutHeight, roofHeight), 1e5);

  bool shown = time >= lifetime.x && time < lifetime.y;
  gl_Position = shown ? viewProjection * vec4(mix(worldPosition, eye, pull), 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
