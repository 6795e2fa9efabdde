// Shared by the pieces and the ground.
uniform highp sampler2DShadow sunDepth;
uniform highp sampler2DShadow skyDepth;
uniform mat4 toSun;
uniform mat4 toSky;
uniform vec3 sunDirection;
// Metres across the square that both depth maps cover.
uniform float litWidth;
uniform vec3 horizon;
// A radius of 0 is clear air.
uniform float hazeRadius;
uniform vec3 hazeCenter;

// 1 in the middle of a depth map, falling to 0 at its rim.
float insideMap(vec2 place) {
  vec2 fromRim = min(place, 1.0 - place);
  return smoothstep(0.0, 0.03, min(fromRim.x, fromRim.y));
}

float sunlight(vec3 point, vec3 normal, float softness) {
  float texel = 1.0 / float(textureSize(sunDepth, 0).x);
  vec3 place = (toSun * vec4(point + normal * (litWidth * texel * 1.8 * softness), 1.0)).xyz;
  place.z = min(place.z, 1.0);
  vec2 reach = vec2(0.9, 0.35) * texel * softness;
  float lit = textureLod(sunDepth, place + vec3(reach, 0.0), 0.0) + textureLod(sunDepth, place - vec3(reach, 0.0), 0.0) +
              textureLod(sunDepth, place + vec3(-reach.y, reach.x, 0.0), 0.0) +
              textureLod(sunDepth, place - vec3(-reach.y, reach.x, 0.0), 0.0);
  return mix(1.0, lit / 4.0, insideMap(place.xy));
}

// How much of the sky a point sees, from a spiral of looks straight down nearby.
float skylight(vec3 point, vec3 normal, float reach) {
  reach = max(reach, litWidth * 0.003);
  vec3 place = (toSky * vec4(point + normal * (reach * 0.45) + vec3(0.0, 0.1, 0.0), 1.0)).xyz;
  place.z = min(place.z, 1.0);
  float rise = toSky[1].z * reach * 0.6;
  vec2 direction = vec2(reach / litWidth, 0.0);
  const mat2 goldenTurn = mat2(-0.7374, 0.6755, -0.6755, -0.7374);
  float open = 0.0;
  for (int i = 0; i < 8; ++i) {
    float along = (float(i) + 0.7) / 8.0;
    direction = goldenTurn * direction;
    open += textureLod(skyDepth, place + vec3(direction * along, rise * along), 0.0);
  }
  return mix(1.0, open / 8.0, insideMap(place.xy));
}
