#ifdef FRAGMENT_STAGE
uniform vec3 ramp[5];

vec3 shade() {
    vec3 color = ramp[0];
    for (int stop = 1; stop < 5; ++stop) {
        color = mix(color, ramp[stop], clamp((1.0 - vertex.paint.x) * 4.0 - float(stop - 1), 0.0, 1.0));
    }
    return color * relief();
}
#endif
