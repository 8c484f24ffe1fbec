// How enclosed each pixel is, and its depth. The taps turn from pixel to pixel, in a pattern that the blur takes out.
#include "color.glsl"
#include "spiral.glsl"

uniform sampler2DArray depths;
uniform mat4 fromClip;
uniform vec4 toDepth;
uniform float radius;
out vec4 fragment;

vec3 pointAt(vec2 pixel, float depth) {
    vec4 point = fromClip * vec4(vec3(pixel / vec2(textureSize(depths, 0)), depth) * 2.0 - 1.0, 1.0);
    return point.xyz / point.w;
}

// The point, and in w whether there is a surface.
vec4 surfaceAt(vec2 pixel) {
    ivec2 texel = clamp(ivec2(pixel), ivec2(0), textureSize(depths, 0).xy - 1);
    float depth = texelFetch(depths, ivec3(texel, 0), 0).r;
    return vec4(pointAt(vec2(texel) + 0.5, depth), depth < 1.0);
}

// To the neighbour that is nearer, since the other may lie past an outline.
vec3 stepAlong(vec2 way, vec3 P) {
    vec3 on = surfaceAt(gl_FragCoord.xy + way).xyz - P;
    vec3 back = P - surfaceAt(gl_FragCoord.xy - way).xyz;
    float onSize = dot(on, on);
    float backSize = dot(back, back);
    return unit(backSize == 0.0 || (onSize > 0.0 && onSize < backSize) ? on : back);
}

void main() {
    const int Taps = 12;
    vec2 pixel = gl_FragCoord.xy;
    float depth = texelFetch(depths, ivec3(pixel, 0), 0).r;
    if (depth == 1.0) {
        discard;
    }
    vec3 P = pointAt(pixel, depth);
    vec3 N = unit(cross(stepAlong(vec2(1, 0), P), stepAlong(vec2(0, 1), P)));
    float reach = min(radius * 16.0 / distance(pointAt(pixel + vec2(16, 0), depth), P), 400.0);
    ivec2 cell = ivec2(pixel) & 3;
    float angle = float(cell.x * 4 + cell.y) * 0.3926991;
    float shift = float((cell.x * 5 + cell.y * 7) & 15) / 16.0;
    vec2 way = vec2(cos(angle), sin(angle));
    float sum = 0.0;
    for (int tap = 0; tap < Taps; ++tap) {
        vec4 other = surfaceAt(pixel + way * (1.5 + reach * (float(tap) + shift) / float(Taps)));
        vec3 offset = (other.xyz - P) / radius;
        // A low rise does not count, so that a plane and the facets of a curve stay clean.
        sum += other.w * max(dot(N, unit(offset)) - 0.15, 0.0) * clamp(1.5 - 0.75 * dot(offset, offset), 0.0, 1.0);
        way = GoldenTurn * way;
    }
    fragment = vec4(sum / float(Taps), dot(toDepth, vec4(P, 1.0)), 0.0, 0.0);
}
