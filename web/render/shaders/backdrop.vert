// One triangle over the whole picture, at the far plane.
uniform vec3 cornerRay;
uniform vec3 rayAcross;
uniform vec3 rayUpwards;

out vec3 ray;

void main() {
  vec2 place = vec2(gl_VertexID == 1 ? 2.0 : 0.0, gl_VertexID == 2 ? 2.0 : 0.0);
  ray = cornerRay + rayAcross * place.x + rayUpwards * place.y;
  gl_Position = vec4(place * 2.0 - 1.0, 1.0, 1.0);
}
