// glTF's metallic-roughness material. Shared by the picture and its shadows.
in vec4 baseColor;
in vec2 texturePlace;
in vec2 overCuts;

uniform sampler2D colorMap;
uniform sampler2D emissionMap;
uniform sampler2D metalRoughMap;
uniform sampler2D normalMap;
// 0 opaque, 1 mask, 2 blend.
uniform int alphaMode;
uniform vec2 opacityAndCutoff;
uniform vec2 metalnessAndRoughness;
uniform vec3 emission;
// 0 without a normal map.
uniform float normalScale;
uniform bool unlit;

vec4 surfaceColor() {
  vec4 color = baseColor * texture(colorMap, texturePlace);
  return vec4(color.rgb, color.a * opacityAndCutoff.x);
}

bool isCutAway() { return max(overCuts.x, overCuts.y) > 0.0; }
bool isMasked(float alpha) { return alphaMode == 1 && alpha < opacityAndCutoff.y; }

// The tangents come from how the place and its texture coordinates change across the screen.
vec3 mappedNormal(vec3 normal, vec3 position) {
  vec3 byU = cross(dFdy(position), normal);
  vec3 byV = cross(normal, dFdx(position));
  vec2 across = dFdx(texturePlace);
  vec2 upwards = dFdy(texturePlace);
  vec3 tangent = byU * across.x + byV * upwards.x;
  vec3 bitangent = byU * across.y + byV * upwards.y;
  float scale = normalScale * inversesqrt(max(max(dot(tangent, tangent), dot(bitangent, bitangent)), 1e-30));
  vec3 bump = texture(normalMap, texturePlace).xyz * 2.0 - 1.0;
  // Green points to the picture's top, and v to its foot.
  return normalize((tangent * bump.x - bitangent * bump.y) * scale + normal * max(bump.z, 0.01));
}
