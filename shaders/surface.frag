#include "color.glsl"
#include "lighting.glsl"
#define VARYING in
#define VARYING_NAME vertex
#include "varyings.glsl"
#include "surface.glsl"
#include MODE

uniform float overlayWidth;

out vec4 fragment;

void main() {
    vec3 color = shade();
#ifdef WIRE_OVERLAY
    color = mix(wireColor, color, edgeDistance(overlayWidth));
#endif
#if defined(GLOWING)
    color = wireColor * (1.0 - edgeDistance(wireWidth));
#elif defined(SILHOUETTE)
    color = vec3(SILHOUETTE);
#endif
    float alpha = 1.0;
#if defined(ALPHA_MASK)
    if (albedo().a < alphaCutoff) {
        discard;
    }
#elif defined(ALPHA_BLEND)
    alpha = albedo().a;
#endif
    fragment = vec4(color * alpha, alpha);
}
