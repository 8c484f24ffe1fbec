#ifdef FRAGMENT_STAGE
vec3 shade() {
    return lit(derivativeNormal(), vertex.position, BlinnHighlight);
}
#endif
