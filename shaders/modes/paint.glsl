// The window's paint view. It is lit from the eye, with the painted normal.
#ifdef FRAGMENT_STAGE
uniform vec3 paintColors[3]; // Unpainted, soft and hard.

vec3 shade() {
    vec2 paint = vertex.paint;
    vec3 color = (1.0 - paint.x - paint.y) * paintColors[0] + paint.x * paintColors[1] + paint.y * paintColors[2];
    float facing = abs(dot(surfaceNormal(), towards(eye, vertex.position)));
    return color * mix(0.4, 1.0, facing * facing);
}
#endif
