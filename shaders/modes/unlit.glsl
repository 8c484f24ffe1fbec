#ifdef FRAGMENT_STAGE
vec3 shade() {
    return display(albedo().rgb);
}
#endif
