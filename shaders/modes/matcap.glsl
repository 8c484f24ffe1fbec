#ifdef FRAGMENT_STAGE
uniform sampler2D matcap;

// The ball faces the eye from each pixel, so that a flat wall does not smear its rim.
vec3 shade() {
    vec3 N = surfaceNormal();
    vec3 V = towards(eye, vertex.position);
    vec3 right = unit(cross(viewAxes[1], V));
    vec3 color = textureLod(matcap, vec2(dot(N, right), -dot(N, cross(V, right))) * 0.495 + 0.5, 0.0).rgb;
#ifdef MATCAP_COLORS
    color *= albedo().rgb;
#endif
#if defined(SHADOWS) && LIGHTS > 0
    // The ball has its own light, which a shadow dims only as much as the lamps would have added.
    float lamps = 1e-9;
    float lost = 0.0;
    for (int i = 0; i < LIGHTS; ++i) {
        lamps = max(lamps, luminance(lightColor[i]));
        lost += luminance(lightColor[i]) * max(dot(N, towards(lightPlace[i], vertex.position)), 0.0) * (1.0 - lightReach[i]);
    }
    color *= 1.0 - 0.72 * min(lost / lamps, 1.0);
#endif
    return display(color * mix(1.0, ambientReach, 0.85));
}
#endif
