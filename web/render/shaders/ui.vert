layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 color;

// The window, in CSS pixels.
uniform vec2 size;

out vec2 place;
out vec4 tint;

void main() {
  place = uv;
  tint = color;
  gl_Position = vec4((position / size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
