// glTF's metallic-roughness model, with the multiple scattering that engines add. A light of 1 is one of pi
// there, so the pi in each lobe cancels.
#ifdef FRAGMENT_STAGE
#include "environment.glsl"
#include "pbr_material.glsl"

uniform sampler2D reflectionTable; // By roughness and N.V: the shares of F0 and of F90 that are reflected.

float facing(vec3 a, vec3 b) {
    return clamp(dot(a, b), 0.0, 1.0);
}

vec3 fresnel(vec3 F0, float F90, float cosine) {
    float away = 1.0 - cosine;
    return mix(F0, vec3(F90), away * away * away * away * away);
}

// GGX with Smith's height-correlated masking, times N.L.
float lobe(vec3 N, vec3 V, vec3 L, float roughness) {
    float alpha2 = roughness * roughness * roughness * roughness;
    vec2 cosines = vec2(facing(N, V), facing(N, L));
    float NH = facing(N, unit(L + V));
    float spread = NH * NH * (alpha2 - 1.0) + 1.0;
    float masking = dot(cosines.yx, sqrt(mix(cosines * cosines, vec2(1.0), alpha2)));
    return cosines.y * 0.5 * alpha2 / (spread * spread * max(masking, 1e-6));
}

vec2 reflectedShares(vec3 N, vec3 V, float roughness) {
    return textureLod(reflectionTable, vec2(roughness, facing(N, V)), 0.0).rg;
}

// Of even light: what leaves after one bounce among the microfacets, and what after more (Fdez-Aguera).
mat2x3 scattered(vec3 F0, float F90, vec2 shares) {
    vec3 once = F0 * shares.x + F90 * shares.y;
    vec3 again = (1.0 - shares.x - shares.y) * (F0 + (1.0 - F0) / 21.0);
    return mat2x3(once, once * again / (1.0 - again));
}

// A rough lobe leans towards the normal.
vec3 reflection(vec3 N, vec3 V, float roughness) {
    return environmentReflection(unit(mix(reflect(-V, N), N, roughness * roughness * roughness * roughness)), roughness);
}

vec3 shade() {
    Pbr here = pbrHere();
    here.occlusion *= ambientReach;
    vec3 N = surfaceNormal();
    vec3 V = towards(eye, vertex.position);
    vec2 shares = reflectedShares(N, V, here.roughness);
    vec3 F0 = mix(here.F0, here.color, here.metallic);
    mat2x3 ofDielectric = scattered(here.F0, here.F90, shares);
    vec3 entering = (1.0 - ofDielectric * vec2(1.0)) * here.occlusion;

    vec3 diffuse = ambient * entering;
    vec3 specular = vec3(0.0);
    vec3 coat = vec3(0.0);
#if LIGHTS > 0
    for (int i = 0; i < LIGHTS; ++i) {
        vec3 L = towards(lightPlace[i], vertex.position);
        vec3 light = lightColor[i] * LIGHT_REACH(i) * directReach();
        float VH = facing(V, unit(L + V));
        diffuse += light * facing(N, L) * (1.0 - fresnel(here.F0, here.F90, VH));
        specular += light * lobe(N, V, L, here.roughness) * fresnel(F0, here.F90, VH);
        coat += light * lobe(here.coatNormal, V, L, here.coatRoughness) * fresnel(vec3(0.04), 1.0, VH);
    }
    specular *= 1.0 + F0 * (1.0 / (shares.x + shares.y) - 1.0);
#endif
#ifdef ENVIRONMENT
    vec3 around = environmentLight(N);
    mat2x3 ofBoth = ofDielectric * (1.0 - here.metallic) + scattered(here.color, here.F90, shares) * here.metallic;
    // Lagarde's fit: a smooth surface seen head on still reflects past what occludes it.
    float open = pow(facing(N, V) + here.occlusion + 1e-6, exp2(-16.0 * here.roughness - 1.0)) - 1.0 + here.occlusion;
    diffuse += around * entering;
    specular += (reflection(N, V, here.roughness) * ofBoth[0] + around * ofBoth[1]) * clamp(open, 0.0, 1.0);
    float coatShare = dot(reflectedShares(here.coatNormal, V, here.coatRoughness), vec2(0.04, 1.0));
    coat += reflection(here.coatNormal, V, here.coatRoughness) * coatShare * here.occlusion;
#endif

    vec3 body = here.color;
#ifdef TRANSMISSION
    // There is no refraction. The grey in the colour lets light through, and the rest tints the glass.
    float clear = min(body.r, min(body.g, body.b)) * (1.0 - 0.5 * here.roughness * here.roughness);
    seeThrough = here.transmission * (1.0 - here.metallic) * mix(clear, 1.0, 0.4) * (1.0 - ofDielectric[0].g);
    body = mix(body, (body - clear) * 0.3, here.transmission);
#endif
    vec3 color = body * (1.0 - here.metallic) * diffuse + specular + emitted() * emissiveStrength;
#ifdef CLEARCOAT
    color = color * (1.0 - here.coat * fresnel(vec3(0.04), 1.0, facing(here.coatNormal, V))) + here.coat * coat;
#endif
    return display(color);
}
#endif
