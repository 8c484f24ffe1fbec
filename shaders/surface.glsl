// The parts from which a mode's shade() is built.
#include "roughness.glsl"

uniform vec4 materialColor;
uniform vec3 materialEmissive;
uniform float materialRoughness;
uniform float materialMetallic;
uniform float alphaCutoff;
uniform float blend;
uniform float wireWidth;
uniform vec3 wireColor;
uniform sampler2D maps[MAPS];
uniform float normalScale;
uniform mat3 viewAxes; // Right, up and backward.

// The define of a map is eight times its place in `maps`, plus the place of its UVs.
#define MAP_UV(map) vertex.uv[map % 8]
#define TEXEL(map) texture(maps[map / 8], MAP_UV(map))

// How much of what lies behind shows through. A mode may set it.
float seeThrough = 0.0;

vec4 albedo() {
    vec4 result = materialColor;
#ifdef DIFFUSE_MAP
    result *= TEXEL(DIFFUSE_MAP);
#endif
#if defined(VERTEX_COLORS) || defined(COLORED)
    result *= vertex.color;
#endif
#ifdef COLORED
    result.rgb += vertex.addedColor;
#endif
    return result;
}

// A face seen from behind is lit as its own back side.
vec3 thisSide(vec3 normal) {
    return gl_FrontFacing ? normal : BackSign * normal;
}

// Always towards the viewer. Each step is made unit first, or tiny pixels would underflow.
vec3 derivativeNormal() {
    return unit(cross(unit(dFdx(vertex.position)), unit(dFdy(vertex.position))));
}

vec3 triangleNormal() {
    return derivativeNormal() * (gl_FrontFacing ? 1.0 : -BackSign);
}

vec4 aimHere() {
#ifdef AIMED
    return vec4(thisSide(vertex.aim.xyz), vertex.aim.w);
#else
    return vec4(0.0);
#endif
}

vec3 smoothNormal() {
#if defined(SMOOTH_NORMALS)
    return thisSide(unit(vertex.smoothNormal));
#elif defined(PAINTED_NORMALS)
    // A flat mesh keeps exactly the normals that it is drawn with until it is painted.
    vec3 flatNormal = triangleNormal();
    return vertex.paint == vec2(0.0) && aimHere().w == 0.0 ? flatNormal : thisSide(unit(vertex.smoothNormal));
#else
    return triangleNormal();
#endif
}

vec3 faceNormal() {
#ifdef FACE_NORMALS
    return thisSide(vertex.faceNormal);
#else
    return triangleNormal();
#endif
}

// The normal that the mode shades with, before any map.
vec3 plainNormal() {
#if defined(BLENDED)
    // The smooth normal is already the one that the look blends from.
    float hard = blend * (1.0 - vertex.paint.x) * (1.0 - aimHere().w);
    return unit(cornerNormal(vec2(0.0, hard), aimHere(), smoothNormal(), vec3(0.0), faceNormal()));
#elif defined(AIMED_FACETS)
    return unit(cornerNormal(vec2(0.0), aimHere(), faceNormal(), vec3(0.0), faceNormal()));
#elif defined(ONCE_PER_FACE)
    return faceNormal();
#else
    return smoothNormal();
#endif
}

// N, bent by a texel of a normal map that lies on those UVs.
vec3 bent(vec3 N, vec3 texel, vec2 uv, float scale) {
    vec3 front = thisSide(N);
#ifdef TANGENTS
    vec3 T = unit(vertex.tangent.xyz - front * dot(front, vertex.tangent.xyz));
    vec3 B = cross(front, T) * vertex.tangent.w;
#else
    // The ways in which u grows and v falls along the surface, from neighbouring pixels.
    vec3 right = dFdx(vertex.position);
    vec3 up = dFdy(vertex.position);
    float size = max(length(right), 1e-18);
    mat2x3 across = mat2x3(cross(up / size, N), cross(N, right / size));
    vec3 T = across * vec2(dFdx(uv.x), dFdy(uv.x));
    vec3 B = -(across * vec2(dFdx(uv.y), dFdy(uv.y)));
    T /= max(length(T), 1e-18);
    B /= max(length(B), 1e-18);
#endif
    vec3 bend = texel * 2.0 - 1.0;
    return thisSide(unit(scale * (T * bend.x + B * bend.y) + front * bend.z));
}

vec3 surfaceNormal() {
#ifdef NORMAL_MAP
    return bent(plainNormal(), TEXEL(NORMAL_MAP).rgb, MAP_UV(NORMAL_MAP), normalScale);
#else
    return plainNormal();
#endif
}

// Where it is lit.
vec3 surfacePoint() {
#ifdef ONCE_PER_FACE
    return vertex.faceCentre;
#else
    return vertex.position;
#endif
}

vec3 emitted() {
#ifdef EMISSIVE_MAP
    return materialEmissive * TEXEL(EMISSIVE_MAP).rgb;
#else
    return materialEmissive;
#endif
}

vec3 combine(Light light) {
    return display(albedo().rgb * light.diffuse + light.specular + emitted());
}

float specularHere() {
#ifdef SPECULAR_MAP
    vec4 texel = TEXEL(SPECULAR_MAP);
#ifdef SPECULAR_FROM_ROUGHNESS
    return materialSpecular * specularOfRoughness(texel.g * materialRoughness, texel.b * materialMetallic);
#else
    return materialSpecular * texel.r;
#endif
#else
    return materialSpecular;
#endif
}

float glossHere() {
#ifdef GLOSS_MAP
    vec4 texel = TEXEL(GLOSS_MAP);
#if defined(GLOSS_FROM_ROUGHNESS)
    return glossOfRoughness(texel.g * materialRoughness);
#elif defined(GLOSS_FROM_GLOSSINESS)
    return glossOfRoughness(1.0 - texel.a * (1.0 - materialRoughness));
#else
    return exp2(6.0 * texel.r) + 2.0;
#endif
#else
    return materialGloss;
#endif
}

vec3 lit(int highlight) {
    return combine(illuminate(surfaceNormal(), surfacePoint(), highlight, specularHere(), glossHere()));
}

// 0 on an edge, rising to 1 at `width` pixels from the nearest.
float edgeDistance(float width) {
    vec3 e = smoothstep(vec3(0.0), max(width * fwidth(vertex.barycentric), 1e-9), vertex.barycentric);
    return min(e.x, min(e.y, e.z));
}

// Darkens slopes a little, so that an inspection view still shows the form.
float relief() {
    return mix(0.6, 1.0, abs(dot(derivativeNormal(), towards(eye, vertex.position))));
}
