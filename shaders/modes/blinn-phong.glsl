#ifdef FRAGMENT_STAGE
vec3 shade() {
    return lit(BlinnHighlight);
}
#endif
