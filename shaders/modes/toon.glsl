#ifdef FRAGMENT_STAGE
uniform float toonBands;
uniform float toonRim;

// 0 below the edge and 1 above it, with a ramp of one pixel.
float above(float edge, float value) {
    return clamp((value - edge) / clamp(fwidth(value), 1e-6, 0.1) + 0.5, 0.0, 1.0);
}

// All the lights are cut into bands together, in the colour of whichever is strongest here.
vec3 shade() {
    vec3 N = surfaceNormal();
    vec3 V = towards(eye, vertex.position);
    float total = 0.0;
    float brightest = 1e-9;
    vec4 strongest = vec4(0.0); // Its hue, and what it gives.
    float glint = 0.0;
#if LIGHTS > 0
    for (int i = 0; i < LIGHTS; ++i) {
        vec3 L = towards(lightPlace[i], vertex.position);
        float power = luminance(lightColor[i]);
        float given = power * max(dot(N, L), 0.0) * LIGHT_REACH(i);
        total += given;
        brightest = max(brightest, power);
        if (given > strongest.w) {
            strongest = vec4(lightColor[i] / power, given);
            glint = power * LIGHT_REACH(i) * max(dot(unit(L + V), N), 0.0);
        }
    }
#endif
    float level = total / brightest;
    float steps = toonBands - 1.0;
    float banded = 0.0;
    for (int band = 0; band < int(steps); ++band) {
        banded += above(mix(0.22, 1.0, float(band) / steps), level) / steps;
    }
    vec3 light = strongest.rgb * brightest;
    float highlight = above(pow(0.6, 1.0 / max(glossHere(), 1.0)), glint / brightest) * specularHere();
    float rim = toonRim * above(0.72, (1.0 - dot(N, V)) * mix(0.85, 1.0, min(4.0 * level, 1.0)));
    vec3 diffuse = ambient * ambientReach + (mix(vec3(0.1 * brightest), light, banded) + rim * brightest) * directReach();
    return combine(Light(diffuse, light * highlight * 0.5 + 0.15 * rim * brightest));
}
#endif
