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
uniform sampler2D diffuseMap;
uniform sampler2D specularMap;
uniform sampler2D glossMap;
uniform sampler2D emissiveMap;

vec4 albedo() {
    vec4 result = materialColor;
#ifdef DIFFUSE_MAP
    result *= texture(diffuseMap, vertex.uv[DIFFUSE_MAP]);
#endif
#ifdef VERTEX_COLORS
    result *= vertex.color;
#endif
    return result;
}

// A face seen from behind is lit as its own back side.
vec3 thisSide(vec3 normal) {
    return gl_FrontFacing ? normal : -normal;
}

// Always towards the viewer. Each step is made unit first, or tiny pixels would underflow.
vec3 derivativeNormal() {
    return unit(cross(unit(dFdx(vertex.position)), unit(dFdy(vertex.position))));
}

vec3 smoothNormal() {
#if defined(SMOOTH_NORMALS)
    return thisSide(unit(vertex.smoothNormal));
#elif defined(PAINTED_NORMALS)
    // A flat mesh keeps exactly the normals that it is drawn with until it is painted.
    vec3 flatNormal = derivativeNormal();
    return vertex.paint == vec2(0.0) ? flatNormal : thisSide(unit(vertex.smoothNormal));
#else
    return derivativeNormal();
#endif
}

vec3 faceNormal() {
#ifdef FACE_NORMALS
    return thisSide(vertex.faceNormal);
#else
    return derivativeNormal();
#endif
}

// The normal that the mode shades with.
vec3 surfaceNormal() {
#if defined(BLENDED)
    return unit(mix(smoothNormal(), faceNormal(), blend * (1.0 - vertex.paint.x)));
#elif defined(ONCE_PER_FACE)
    return faceNormal();
#else
    return smoothNormal();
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

vec3 combine(Light light) {
    vec3 glow = materialEmissive;
#ifdef EMISSIVE_MAP
    glow *= texture(emissiveMap, vertex.uv[EMISSIVE_MAP]).rgb;
#endif
    return display(albedo().rgb * light.diffuse + light.specular + glow);
}

float specularHere() {
#ifdef SPECULAR_MAP
    vec4 texel = texture(specularMap, vertex.uv[SPECULAR_MAP]);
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
    vec4 texel = texture(glossMap, vertex.uv[GLOSS_MAP]);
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
