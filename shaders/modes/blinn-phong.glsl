#ifdef FRAGMENT_STAGE
vec3 shade() {
    return lit(smoothNormal(), vertex.position, BlinnHighlight);
}
#endif
