#ifdef FRAGMENT_STAGE
vec3 shade() {
    return lit(blendedNormal(), vertex.position, BlinnHighlight);
}
#endif
