#include "color.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 otherEnd;

uniform mat4 model;
uniform mat4 viewProjection;
uniform vec4 eye;
uniform vec4 section;
uniform float lift;
uniform vec2 halfWidth; // In normalised device coordinates.

// A little nearer to the eye, so that the surface that it lies on does not hide it.
vec4 project(vec3 local) {
    vec3 P = (model * vec4(local, 1.0)).xyz;
    return viewProjection * vec4(P + lift * unit(eye.xyz - P * eye.w), 1.0);
}

void main() {
#ifdef EDGES
    // Each edge is a strip of four vertices: wide lines are not part of core OpenGL.
    vec4 from = project(position);
    vec4 to = project(otherEnd);
    vec2 along = unit(vec3((to.xy * from.w - from.xy * to.w) / halfWidth, 0.0)).xy;
    float side = float(gl_VertexID & 1) * 2.0 - 1.0;
    gl_Position = gl_VertexID < 2 ? from : to;
    gl_ClipDistance[0] = dot(section, model * vec4(gl_VertexID < 2 ? position : otherEnd, 1.0));
    gl_Position.xy += vec2(-along.y, along.x) * halfWidth * side * gl_Position.w;
#else
    gl_Position = project(position);
    gl_ClipDistance[0] = dot(section, model * vec4(position, 1.0));
#endif
}
