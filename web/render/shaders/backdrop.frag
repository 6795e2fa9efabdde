// The sky, and a ground with a faint grid that catches the shadows.
in vec3 ray;

uniform vec3 eye;
// The middle of the scene's foot.
uniform vec3 foot;
uniform float sceneRadius;
uniform float gridSpacing;
uniform vec2 gridOffset;
uniform vec3 groundColor;
uniform vec3 skyColor;

out vec4 result;

void main() {
  float down = max(-ray.y, 1e-5);
  vec3 point = eye + ray * (max(eye.y - foot.y, 0.0) / down);
  vec2 cell = (point.xz + gridOffset) / gridSpacing;
  // With the eye below the ground, every pixel has the same cell.
  vec2 perPixel = max(fwidth(cell), 1e-6);
  vec2 line = (1.0 - min(abs(fract(cell + 0.5) - 0.5) / perPixel, 1.0)) * (1.0 - smoothstep(0.05, 0.25, perPixel));

  float away = distance(point.xz, foot.xz) / sceneRadius;
  float light = dot(groundColor, vec3(0.333));
  vec3 ground = groundColor + max(line.x, line.y) * (light > 0.5 ? -0.04 : 0.035) * (1.0 - smoothstep(0.6, 1.8, away));
  if (hazeRadius == 0.0 && away < 2.5 && ray.y < 0.0) {
    const vec3 up = vec3(0.0, 1.0, 0.0);
    ground *= mix(vec3(0.80, 0.82, 0.87), vec3(1.0), sunlight(point, up, 1.6));
    ground *= mix(0.86, 1.0, skylight(point, up, 1.6));
  }
  vec3 sky = mix(horizon, skyColor, smoothstep(0.0, 0.35, normalize(ray).y));
  result = vec4(ray.y < 0.0 ? mix(ground, horizon, hazeRadius > 0.0 ? 1.0 : smoothstep(0.9, 3.5, away)) : sky, 1.0);
}
