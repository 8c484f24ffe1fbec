#if defined(SHADOWS) && LIGHTS > 0
uniform sampler2DArrayShadow shadowMaps;
uniform mat4 toShadow[LIGHTS];
uniform vec4 shadowLens[LIGHTS]; // The first layer, the size of a texel where w is 1, and whether it is a cube.

// How light i sees the neighbourhood of a point.
struct Lens {
    mat4 toClip;
    float layer;
    float texel;
};

Lens lensAt(int i, vec3 P) {
    Lens lens = Lens(toShadow[i], shadowLens[i].x, 0.0);
    if (shadowLens[i].z > 0.0) {
        // src/render/effects/shadow_maps.cpp has the same axes.
        vec3 way = P - lightPlace[i].xyz;
        vec3 size = abs(way);
        vec3 axis = size.x >= max(size.y, size.z) ? vec3(1, 0, 0) : (size.y >= size.z ? vec3(0, 1, 0) : vec3(0, 0, 1));
        float backwards = float(dot(way, axis) < 0.0);
        vec3 forward = axis * (1.0 - 2.0 * backwards);
        mat4 view = mat4(transpose(mat3(cross(forward, axis.zxy), axis.zxy, -forward)));
        view[3] = vec4(-(mat3(view) * lightPlace[i].xyz), 1.0);
        lens.toClip = lens.toClip * view;
        lens.layer += dot(axis, vec3(0, 2, 4)) + backwards;
    }
    lens.texel = shadowLens[i].y * abs((lens.toClip * vec4(P, 1.0)).w);
    return lens;
}

// 1 where the light reaches a place in its clip space.
float reaches(Lens lens, vec4 clip) {
    vec3 place = clip.xyz / max(clip.w, 1e-9) * 0.5 + 0.5;
    return texture(shadowMaps, vec4(clamp(place.xy, -1.0, 2.0), lens.layer, clamp(place.z, 0.0, 1.0)));
}
#endif
