#ifdef FRAGMENT_STAGE
vec3 shade() {
    return blendedNormal() * 0.5 + 0.5;
}
#endif
