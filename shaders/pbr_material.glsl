// A glTF material at one pixel.
uniform float emissiveStrength;
uniform float occlusionStrength;
uniform float ior;
uniform float reflectance;
uniform vec3 reflectanceColor;
uniform float clearcoat;
uniform float clearcoatRoughness;
uniform float transmission;

struct Pbr {
    vec3 color;
    float metallic;
    float roughness;
    vec3 F0; // Of the part that is not metal.
    float F90;
    float occlusion;
    float coat;
    float coatRoughness;
    vec3 coatNormal;
    float transmission;
};

// As engines do, it widens a highlight that would be smaller than a pixel.
float widened(float roughness) {
    vec3 N = plainNormal() * viewAxes;
    vec3 turn = max(abs(dFdx(N)), abs(dFdy(N)));
    return min(max(roughness, 0.045) + max(turn.x, max(turn.y, turn.z)), 1.0);
}

Pbr pbrHere() {
    Pbr here = Pbr(albedo().rgb, materialMetallic, materialRoughness, reflectanceColor, reflectance, 1.0, clearcoat,
                   clearcoatRoughness, plainNormal(), transmission);
#ifdef METAL_ROUGHNESS_MAP
    vec4 both = TEXEL(METAL_ROUGHNESS_MAP);
    here.roughness *= both.g;
    here.metallic *= both.b;
#endif
#if defined(GLOSS_MAP) && defined(GLOSS_FROM_GLOSSINESS)
    here.roughness = 1.0 - TEXEL(GLOSS_MAP).a * (1.0 - materialRoughness);
#elif defined(GLOSS_MAP)
    here.roughness = roughnessOfGloss(glossHere(), materialSpecular);
#endif
#if defined(SPECULAR_MAP)
    here.F90 *= TEXEL(SPECULAR_MAP).r;
#elif defined(REFLECTANCE_MAP)
    here.F90 *= TEXEL(REFLECTANCE_MAP).a;
#endif
#ifdef REFLECTANCE_COLOR_MAP
    here.F0 *= TEXEL(REFLECTANCE_COLOR_MAP).rgb;
#endif
#ifdef OCCLUSION_MAP
    here.occlusion = mix(1.0, TEXEL(OCCLUSION_MAP).r, occlusionStrength);
#endif
#ifdef CLEARCOAT_MAP
    here.coat *= TEXEL(CLEARCOAT_MAP).r;
#endif
#ifdef CLEARCOAT_ROUGHNESS_MAP
    here.coatRoughness *= TEXEL(CLEARCOAT_ROUGHNESS_MAP).g;
#endif
#ifdef CLEARCOAT_NORMAL_MAP
    vec2 coatUv = MAP_UV(CLEARCOAT_NORMAL_MAP);
    here.coatNormal = bent(here.coatNormal, TEXEL(CLEARCOAT_NORMAL_MAP).rgb, coatUv, 1.0);
#endif
#ifdef TRANSMISSION_MAP
    here.transmission *= TEXEL(TRANSMISSION_MAP).r;
#endif
    float contrast = (ior - 1.0) / (ior + 1.0);
    here.F0 = min(contrast * contrast * here.F0, 1.0) * here.F90;
    here.F90 = mix(here.F90, 1.0, here.metallic);
    here.roughness = widened(here.roughness);
    here.coatRoughness = widened(here.coatRoughness);
    return here;
}
