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

// How much of each light gets past what is in its way. effects.glsl sets these for a pixel.
float ambientReach = 1.0;
#if defined(SHADOWS) && defined(FRAGMENT_STAGE) && LIGHTS > 0
float lightReach[LIGHTS];
#define LIGHT_REACH(i) lightReach[i]
#else
#define LIGHT_REACH(i) 1.0
#endif

// Occlusion also dims direct light a little, or it would not show under bright lights.
float directReach() {
    return mix(1.0, ambientReach, 0.6);
}

// The share of the direct light on a surface that reaches it.
float reachingShare(vec3 N, vec3 P) {
    vec2 sum = vec2(1e-9);
#if LIGHTS > 0
    for (int i = 0; i < LIGHTS; ++i) {
        float light = luminance(lightColor[i]) * max(dot(N, towards(lightPlace[i], P)), 1e-4);
        sum += vec2(LIGHT_REACH(i), 1.0) * light;
    }
#endif
    return sum.x / sum.y;
}

// colour = albedo * (ambient + sum(light * max(N.L, 0))) + sum(light * specular * highlight)
Light illuminate(vec3 N, vec3 P, int model, float specular, float gloss) {
    Light sum = Light(ambient * ambientReach, vec3(0.0));
#if LIGHTS > 0
    vec3 V = towards(eye, P);
    for (int i = 0; i < LIGHTS; ++i) {
        vec3 L = towards(lightPlace[i], P);
        float facing = dot(N, L);
        vec3 light = lightColor[i] * LIGHT_REACH(i) * directReach();
        sum.diffuse += light * max(facing, 0.0);
        if (model != NoHighlight) {
            float alignment = model == PhongHighlight ? dot(reflect(-L, N), V) : dot(unit(L + V), N);
            // pow(0, 0) is undefined in GLSL, so the base stays just above zero.
            sum.specular += facing > 0.0 ? light * pow(max(alignment, 1e-30), gloss) : vec3(0.0);
        }
    }
#endif
    sum.specular *= specular;
    return sum;
}
