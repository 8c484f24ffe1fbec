vec3 srgbToLinear(vec3 c) {
    return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), greaterThan(c, vec3(0.04045)));
}

vec3 linearToSrgb(vec3 c) {
    return mix(c * 12.92, 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, greaterThan(c, vec3(0.0031308)));
}

// From the values that are lit to those on screen. In the gamma colour space they are the same.
vec3 display(vec3 lit) {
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
