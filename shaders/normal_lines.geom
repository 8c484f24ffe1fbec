#include "color.glsl"
#define VARYING in
#define VARYING_NAME vertex[]
#include "varyings.glsl"

layout(triangles) in;
layout(line_strip, max_vertices = 6) out;

uniform mat4 viewProjection;
uniform float faceShare; // How much of the face normal the mode uses, before the weight.
uniform float lineLength;
uniform vec4 section;

out float along;

void main() {
    for (int corner = 0; corner < 3; ++corner) {
        float weight = 1.0 - vertex[corner].paint.x;
        vec3 normal = mix(vertex[corner].smoothNormal, vertex[corner].faceNormal, faceShare * weight);
#if defined(AIMED) && !defined(PAINTED_NORMALS)
        normal = normal * (1.0 - vertex[corner].aim.w) + vertex[corner].aim.xyz;
#endif
        normal = unit(normal);
        for (int end = 0; end < 2; ++end) {
            along = float(end);
            gl_Position = viewProjection * vec4(vertex[corner].position + normal * lineLength * float(end), 1.0);
            gl_ClipDistance[0] = dot(section, vec4(vertex[corner].position, 1.0));
            EmitVertex();
        }
        EndPrimitive();
    }
}
