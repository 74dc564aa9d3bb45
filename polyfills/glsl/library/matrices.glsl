// Determinants and inverses (GLSL ES 3.00, section 8.6).

float ws_determinant(mat2 m) {
  return m[0].x * m[1].y - m[1].x * m[0].y;
}

float ws_determinant(mat3 m) {
  return dot(m[0], cross(m[1], m[2]));
}

// The twelve 2×2 minors that a 4×4 determinant and inverse are made of: of the left two columns and of
// the right two, each without the last row and with it.
void ws_minors(mat4 m, out vec3 left, out vec3 right, out vec3 leftLast, out vec3 rightLast) {
  left = cross(m[0].xyz, m[1].xyz);
  right = cross(m[2].xyz, m[3].xyz);
  leftLast = m[0].xyz * m[1].w - m[1].xyz * m[0].w;
  rightLast = m[2].xyz * m[3].w - m[3].xyz * m[2].w;
}

float ws_determinant(mat4 m) {
  vec3 left; vec3 right; vec3 leftLast; vec3 rightLast;
  ws_minors(m, left, right, leftLast, rightLast);
  return dot(left, rightLast) + dot(right, leftLast);
}

mat2 ws_inverse(mat2 m) {
  return mat2(m[1].y, -m[0].y, -m[1].x, m[0].x) / determinant(m);
}

mat3 ws_inverse(mat3 m) {
  return transpose(mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]))) / determinant(m);
}

mat4 ws_inverse(mat4 m) {
  vec3 left; vec3 right; vec3 leftLast; vec3 rightLast;
  ws_minors(m, left, right, leftLast, rightLast);
  mat4 cofactors = mat4(
    cross(m[1].xyz, rightLast) + right * m[1].w, -dot(m[1].xyz, right),
    cross(rightLast, m[0].xyz) - right * m[0].w, dot(m[0].xyz, right),
    cross(m[3].xyz, leftLast) + left * m[3].w, -dot(m[3].xyz, left),
    cross(leftLast, m[2].xyz) - left * m[2].w, dot(m[2].xyz, left));
  return transpose(cofactors) / (dot(left, rightLast) + dot(right, leftLast));
}
