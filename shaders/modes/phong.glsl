#ifdef FRAGMENT_STAGE
vec3 shade() {
    return lit(PhongHighlight);
}
#endif
