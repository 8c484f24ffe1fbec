vec3 srgbToLinear(vec3 c) {
    return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), greaterThan(c, vec3(0.04045)));
}

vec3 linearToSrgb(vec3 c) {
    return mix(c * 12.92, 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, greaterThan(c, vec3(0.0031308)));
}

float luminance(vec3 color) {
    return dot(color, vec3(0.3, 0.6, 0.1));
}

uniform float exposure;
uniform bool neutralTones;

// Khronos's PBR Neutral: colours stay as they are up to 0.76, and then ease towards white.
vec3 compressed(vec3 color) {
    const float Knee = 0.76;
    float least = min(color.r, min(color.g, color.b));
    color -= least < 0.08 ? least - 6.25 * least * least : 0.04;
    float peak = max(max(color.r, max(color.g, color.b)), Knee);
    float eased = 1.0 - (1.0 - Knee) * (1.0 - Knee) / (peak + 1.0 - 2.0 * Knee);
    return mix(vec3(eased), color * eased / peak, 1.0 / (0.15 * (peak - eased) + 1.0));
}

// From the values that are lit to those on screen. In the gamma colour space they are the same.
vec3 display(vec3 lit) {
#ifdef TONES
    lit = neutralTones ? compressed(lit * exposure) : lit * exposure;
#endif
#ifdef GAMMA
    return clamp(lit, 0.0, 1.0);
#else
    return linearToSrgb(clamp(lit, 0.0, 1.0));
#endif
}

// Never NaN: what has no direction stays zero.
vec3 unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-36));
}
