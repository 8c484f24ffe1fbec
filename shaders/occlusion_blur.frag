uniform sampler2D source;
uniform float radius;
uniform float strength;
out vec4 fragment;

// The mean over the 4 by 4 pattern of the taps, of the pixels at about this depth.
void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = texelFetch(source, pixel, 0).g;
    if (depth > 1e29) {
        discard;
    }
    vec2 sum = vec2(0.0);
    for (int tap = 0; tap < 16; ++tap) {
        ivec2 other = clamp(pixel + ivec2(tap & 3, tap >> 2) - 2, ivec2(0), textureSize(source, 0) - 1);
        vec2 texel = texelFetch(source, other, 0).rg;
        sum += vec2(texel.r, 1.0) * float(abs(texel.g - depth) < 0.3 * radius);
    }
    fragment = vec4(mix(1.0, exp(-5.0 * sum.x / sum.y), strength), depth, 0.0, 0.0);
}
