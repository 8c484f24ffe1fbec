// The window's paint view. It is lit from the eye, with the painted normal.
#ifdef FRAGMENT_STAGE
uniform vec3 paintColors[4]; // Unpainted, soft, hard and aimed.

vec3 shade() {
    vec3 weights = vec3(vertex.paint, aimHere().w);
    vec3 color = (1.0 - weights.x - weights.y - weights.z) * paintColors[0];
    color += mat3(paintColors[1], paintColors[2], paintColors[3]) * weights;
    float facing = abs(dot(surfaceNormal(), towards(eye, vertex.position)));
    return color * mix(0.4, 1.0, facing * facing);
}
#endif
