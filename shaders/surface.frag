#include "color.glsl"
#include "corner_normal.glsl"
#include "lighting.glsl"
#define VARYING in
#define VARYING_NAME vertex
#include "varyings.glsl"
#include "surface.glsl"
#include "effects.glsl"
#include MODE

uniform float overlayWidth;
uniform vec3 outlineColor;

out vec4 fragment;

void main() {
    findEffects();
    vec3 color = shade();
#ifdef WIRE_OVERLAY
    color = mix(wireColor, color, edgeDistance(overlayWidth));
#endif
#if defined(CUT_FACES)
    float hatch = step(0.22, fract((gl_FragCoord.x + gl_FragCoord.y) / (8.0 * overlayWidth)));
    color = gl_FrontFacing ? color : vec3(0.93, 0.42, 0.3) * mix(0.8, 1.0, hatch);
#elif defined(OUTLINE)
    color = outlineColor;
#elif defined(GLOWING)
    color = wireColor * (1.0 - edgeDistance(wireWidth));
#elif defined(SILHOUETTE)
    color = vec3(SILHOUETTE);
#endif
    float alpha = albedo().a;
#if defined(SOLID_TEXELS)
    if (alpha < 0.998) {
        discard;
    }
#elif defined(ALPHA_MASK)
    if (alpha < alphaCutoff) {
        discard;
    }
#endif
#if !defined(ALPHA_BLEND) || defined(SOLID_TEXELS)
    alpha = 1.0;
#endif
#ifdef TRANSMISSION
    // Premultiplied, so no channel may be over the alpha.
    fragment = vec4(color, max(1.0 - seeThrough, max(color.r, max(color.g, color.b)))) * alpha;
#else
    fragment = vec4(color, 1.0) * alpha;
#endif
}
