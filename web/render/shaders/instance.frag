in vec3 worldPosition;
in vec3 worldNormal;
in vec4 tint;
in vec3 edgeDistance;

uniform vec3 eye;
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

const vec3 sunColor = vec3(0.80, 0.72, 0.58);

vec3 ambientFrom(vec3 direction) {
  return mix(vec3(0.30, 0.27, 0.25), vec3(0.50, 0.55, 0.66), 0.5 + 0.5 * direction.y);
}

// Linear light. A surface that is wholly rough is matt, metal or not, as many kits leave glTF's default of rough metal.
vec3 shaded(vec3 color, vec3 normal) {
  float open = mix(0.5, 1.0, skylight(worldPosition, normal, 0.9));
  float sunny = sunlight(worldPosition, normal, 1.0);
  vec2 finishOf = metalnessAndRoughness;
  if (finishOf != vec2(0.0, 1.0)) finishOf *= texture(metalRoughMap, texturePlace).bg;
  if (normalScale != 0.0) normal = mappedNormal(normal, worldPosition);
  float facing = max(dot(normal, sunDirection), 0.0);
  vec3 light = color * (ambientFrom(normal) * open + sunColor * facing * sunny);
  float gloss = 1.0 - finishOf.y * finishOf.y;
  if (gloss > 0.0) {
    vec3 toEye = normalize(eye - worldPosition);
    vec3 mirrored = reflect(-toEye, normal);
    float sharpness = 2.0 / max(pow(finishOf.y, 4.0), 0.002);
    float glint = pow(max(dot(normal, normalize(toEye + sunDirection)), 0.0), sharpness) * (sharpness + 8.0) / 8.0;
    vec3 surroundings = mix(vec3(0.16, 0.14, 0.12), vec3(0.85, 0.92, 1.05), smoothstep(-finishOf.y, finishOf.y + 0.05, mirrored.y));
    vec3 reflectance = mix(vec3(0.04), color, finishOf.x);
    reflectance += (1.0 - reflectance) * gloss * 0.5 * pow(1.0 - clamp(dot(normal, toEye), 0.0, 1.0), 5.0);
    light = light * (1.0 - finishOf.x * gloss) + reflectance * gloss * (surroundings * open + sunColor * glint * facing * sunny);
  }
  if (emission != vec3(0.0)) light += emission * pow(texture(emissionMap, texturePlace).rgb, vec3(2.2));
  return light;
}

void main() {
  vec4 surface = surfaceColor();
  vec3 own = surface.rgb;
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
    vec3 lit = unlit ? albedo : pow(shaded(pow(albedo, vec3(2.2)), normal), vec3(1.0 / 2.2));
    // An endless world is all seams, which at full strength would be a net over it.
    float ink = hazeRadius > 0.0 ? 0.13 : 0.3;
    result = vec4(lit * (1.0 - ink * fine), alphaMode == 2 ? surface.a : 1.0);
  }
  if (isCutAway() || (finish == 0 && isMasked(surface.a))) discard;
  if (hazeRadius > 0.0)
    result.rgb = mix(result.rgb, horizon, smoothstep(0.7, 1.0, distance(worldPosition.xz, hazeCenter.xz) / hazeRadius));
}
