#ifdef FRAGMENT_STAGE
vec3 shade() {
    return surfaceNormal() * 0.5 + 0.5;
}
#endif
