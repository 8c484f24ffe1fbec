// How much light gets to this pixel, past what casts a shadow and what stands close by.
#include "shadows.glsl"
#include "spiral.glsl"

#if defined(SHADOWS) && LIGHTS > 0
// Smooth normals promise a curve that bulges over the flat face. Looking the shadow up on that curve keeps the
// facets of a soft surface from shading each other. On a ball, the mixed normal is as much short of 1 as the face
// is of the radius.
vec3 onCurve(vec3 N) {
#ifdef SMOOTH_NORMALS
    vec3 own = thisSide(vertex.smoothNormal);
    mat2x3 turns = mat2x3(dFdx(own), dFdy(own));
    float along = dot(turns[0], dFdx(vertex.position)) + dot(turns[1], dFdy(vertex.position));
    float radius = max(along, 0.0) / (dot(turns[0], turns[0]) + dot(turns[1], turns[1]) + 1e-12);
    return vertex.position + N * radius * clamp(1.0 - length(own), 0.0, 0.3);
#else
    return vertex.position;
#endif
}

void findShadows() {
    const int Taps = 16;
    const float RadiusInTexels = 4.5;
    vec3 N = plainNormal();
    vec3 face = derivativeNormal();
    vec3 P = onCurve(N);
    vec3 across = unit(cross(N, abs(N.y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0)));
    for (int i = 0; i < LIGHTS; ++i) {
        // The taps lie on a shallow bowl over the surface, so that it cannot shadow itself at any slope.
        Lens lens = lensAt(i, P);
        float radius = RadiusInTexels * lens.texel;
        vec3 rise = towards(lightPlace[i], P) + face * length(cross(N, face));
        vec4 centre = lens.toClip * vec4(P + face * 1.5 * lens.texel, 1.0);
        mat3x4 bowl = lens.toClip * mat3x4(vec4(across, 0.0), vec4(cross(N, across), 0.0), vec4(rise, 0.0)) * radius;
        vec2 way = vec2(1.0, 0.0);
        float sum = 0.0;
        for (int tap = 0; tap < Taps; ++tap) {
            sum += reaches(lens, centre + bowl * vec3(way, 1.0) * spiralRadius(tap, Taps));
            way = GoldenTurn * way;
        }
        lightReach[i] = sum / float(Taps);
    }
}
#endif

#ifdef OCCLUSION
uniform sampler2D openness; // With the depth that it holds for.
uniform mat4 toOpenness;
uniform vec4 toDepth;
uniform float opennessRadius;

// Only texels at this depth count, so that nothing bleeds over an outline.
void findOcclusion() {
    vec4 clip = toOpenness * vec4(vertex.position, 1.0);
    ivec2 size = textureSize(openness, 0);
    vec2 place = (clip.xy / clip.w * 0.5 + 0.5) * vec2(size);
    float depth = dot(toDepth, vec4(vertex.position, 1.0));
    vec2 sum = vec2(1e-4);
    for (int tap = 0; tap < 9; ++tap) {
        vec2 centre = floor(place) + vec2(tap % 3, tap / 3) - 0.5;
        vec2 texel = texelFetch(openness, clamp(ivec2(centre), ivec2(0), size - 1), 0).rg;
        vec2 tent = 1.5 - abs(centre - place);
        sum += vec2(texel.r, 1.0) * tent.x * tent.y * max(1.0 - abs(texel.g - depth) / (0.4 * opennessRadius), 0.0);
    }
    ambientReach = sum.x / sum.y;
}
#endif

void findEffects() {
#if defined(SHADOWS) && LIGHTS > 0
    findShadows();
#endif
#ifdef OCCLUSION
    findOcclusion();
#endif
}
