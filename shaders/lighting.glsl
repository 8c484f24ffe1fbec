// Positions are in render space: the world, moved and scaled so that floats hold it well.
uniform vec4 eye; // A position, or with w = 0 the direction to an orthographic camera.
uniform vec3 ambient;
#if LIGHTS > 0
uniform vec4 lightPlace[LIGHTS]; // A position, or with w = 0 the direction to the light.
uniform vec3 lightColor[LIGHTS];
#endif
uniform float materialSpecular;
uniform float materialGloss;

const int NoHighlight = 0;
const int PhongHighlight = 1;
const int BlinnHighlight = 2;

struct Light {
    vec3 diffuse;
    vec3 specular;
};

vec3 towards(vec4 place, vec3 P) {
    return unit(place.xyz - P * place.w);
}

// colour = albedo * (ambient + sum(light * max(N.L, 0))) + sum(light * specular * highlight)
Light illuminate(vec3 N, vec3 P, int model, float specular, float gloss) {
    Light sum = Light(ambient, vec3(0.0));
#if LIGHTS > 0
    vec3 V = towards(eye, P);
    for (int i = 0; i < LIGHTS; ++i) {
        vec3 L = towards(lightPlace[i], P);
        float facing = dot(N, L);
        sum.diffuse += lightColor[i] * max(facing, 0.0);
        if (model != NoHighlight) {
            float alignment = model == PhongHighlight ? dot(reflect(-L, N), V) : dot(unit(L + V), N);
            // pow(0, 0) is undefined in GLSL, so the base stays just above zero.
            sum.specular += facing > 0.0 ? lightColor[i] * pow(max(alignment, 1e-30), gloss) : vec3(0.0);
        }
    }
#endif
    sum.specular *= specular;
    return sum;
}
