#ifdef FRAGMENT_STAGE
// Sixteen squares to a tile, redder along u and greener up the image, so that flips and seams show.
vec3 shade() {
    vec2 uv = vertex.uv[0];
    vec2 wave = abs(fract(uv * 8.0 - 0.25) - 0.5) - 0.25;
    vec2 side = clamp(wave / max(fwidth(uv) * 4.0, 1e-9), -1.0, 1.0);
    vec3 tint = vec3(0.45 + 0.55 * vec2(fract(uv.x), 1.0 - fract(uv.y)), 0.85);
    return tint * (0.72 + 0.28 * side.x * side.y) * relief();
}
#endif
