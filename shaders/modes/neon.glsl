#ifdef FRAGMENT_STAGE
uniform vec3 wireHighlight;
uniform vec3 wireFace;

vec3 shade() {
    float e = edgeDistance(wireWidth);
    return e < 0.5 ? mix(wireHighlight, wireColor, min(5.0 * e, 1.0)) : mix(wireColor, wireFace, 2.0 * e - 1.0);
}
#endif
