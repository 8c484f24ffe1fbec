uniform mat4 viewProjection;
uniform mat4 plane; // From the unit square to render space.

out vec2 place; // -1 to 1.

void main() {
    place = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    gl_Position = viewProjection * plane * vec4(place, 0.0, 1.0);
}
