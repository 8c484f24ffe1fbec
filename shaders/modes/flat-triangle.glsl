#ifdef FRAGMENT_STAGE
vec3 shade() {
    return lit(thisSide(vertex.faceNormal), vertex.faceCentre, NoHighlight);
}
#endif
