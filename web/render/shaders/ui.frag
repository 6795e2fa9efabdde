in vec2 place;
in vec4 tint;

uniform sampler2D picture;

out vec4 result;

void main() { result = tint * texture(picture, place); }
