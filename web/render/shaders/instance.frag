in vec3 worldPosition;
in vec3 worldNormal;
in vec3 baseColor;
in vec4 tint;
in vec2 texturePlace;
in vec3 edgeDistance;

uniform sampler2D picture;
// 0 solid, 1 marker, 2 glass.
uniform int finish;
uniform float opacity;
uniform float pixelRatio;

out vec4 result;

// How much of this pixel a crease covers. Lines fade on faces only a few pixels wide, which they would swamp.
float edgeCover(float width, float fadeFrom) {
  vec3 perPixel = max(fwidth(edgeDistance), 1e-6) * pixelRatio;
  vec3 cover = (1.0 - smoothstep(width * 0.4, width, edgeDistance / perPixel)) * (1.0 - smoothstep(fadeFrom, fadeFrom * 5.0, perPixel));
  return max(cover.x, max(cover.y, cover.z));
}

void main() {
  vec3 own = baseColor * texture(picture, texturePlace).rgb;
  // A tint keeps some of the mesh's own light and dark, so that its details still show.
  float lightness = dot(own, vec3(0.3, 0.55, 0.15));
  vec3 albedo = mix(own, tint.rgb * mix(0.55, 1.0, min(lightness * 1.15, 1.0)), tint.a);
  vec3 normal = normalize(gl_FrontFacing ? worldNormal : -worldNormal);
  float facing = max(dot(normal, sunDirection), 0.0);
  float fine = edgeCover(1.0, 0.1);
  float firm = edgeCover(1.5, 0.25);
  if (finish == 2) {
    result = vec4(albedo * mix(0.85 + 0.2 * facing, 0.8, firm), mix(opacity, 0.95, firm));
  } else if (finish == 1) {
    result = vec4(albedo * (0.72 + 0.14 * normal.y + 0.22 * facing) * (1.0 - 0.45 * fine), 1.0);
  } else {
    vec3 ambient = mix(vec3(0.30, 0.27, 0.25), vec3(0.50, 0.55, 0.66), 0.5 + 0.5 * normal.y);
    ambient *= mix(0.5, 1.0, skylight(worldPosition, normal, 0.9));
    vec3 sun = vec3(0.80, 0.72, 0.58) * facing * sunlight(worldPosition, normal, 1.0);
    // An endless world is all seams, which at full strength would be a net over it.
    float ink = hazeRadius > 0.0 ? 0.13 : 0.3;
    result = vec4(albedo * pow(ambient + sun, vec3(1.0 / 2.2)) * (1.0 - ink * fine), 1.0);
  }
  if (hazeRadius > 0.0)
    result.rgb = mix(result.rgb, horizon, smoothstep(0.7, 1.0, distance(worldPosition.xz, hazeCenter.xz) / hazeRadius));
}
