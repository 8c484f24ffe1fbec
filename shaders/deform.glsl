// What a skin and morph targets do to one vertex. src/render/cache/gpu_rig.cpp fills the two buffers.
uniform usamplerBuffer rig;
uniform samplerBuffer pose;
uniform int firstJoint;
uniform int jointCount;

struct Deformation {
    mat4 skin;
    mat3 offsets; // Of the position, the normal and the tangent.
};

Deformation deformationOf(int vertexAtRest) {
    mat3x4 rows = mat3x4(0.0);
    float total = 0.0;
    mat3 offsets = mat3(0.0);
    ivec2 entries = ivec2(texelFetch(rig, vertexAtRest).xy);
    for (int at = entries.x; at < entries.y; ++at) {
        uvec4 entry = texelFetch(rig, at);
        vec3 value = uintBitsToFloat(entry.xyz);
        int index = int(entry.w >> 2u);
        int kind = int(entry.w & 3u);
        if (kind != 0) {
            offsets += outerProduct(value * texelFetch(pose, index).x, vec3(equal(ivec3(kind), ivec3(1, 2, 3))));
        } else if (index < jointCount) {
            int row = firstJoint + 3 * index;
            rows += mat3x4(texelFetch(pose, row), texelFetch(pose, row + 1), texelFetch(pose, row + 2)) * value.x;
            total += value.x;
        }
    }
    return Deformation(total > 0.0 ? mat4(transpose(rows / total)) : mat4(1.0), offsets);
}

// The inverse transpose, but for its scale.
mat3 normalTurn(mat3 m) {
    mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
    return dot(cofactors[0], m[0]) < 0.0 ? -cofactors : cofactors;
}
