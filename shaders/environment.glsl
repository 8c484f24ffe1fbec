uniform sampler2D sharpEnvironment;
uniform sampler3D roughEnvironment; // Ten layers, for a roughness of 0.1 to 1.
uniform mat3 toEnvironment;
uniform float environmentIntensity;

vec2 environmentPlace(vec3 direction) {
    vec3 d = toEnvironment * direction;
    return vec2(atan(d.z, d.x + 1e-20) * 0.15915494 + 0.5, acos(clamp(d.y, -1.0, 1.0)) * 0.31830989);
}

// What a matt white surface shows.
vec3 environmentLight(vec3 N) {
    return environmentIntensity * textureLod(roughEnvironment, vec3(environmentPlace(N), 1.0), 0.0).rgb;
}

vec3 environmentReflection(vec3 direction, float roughness) {
    vec2 place = environmentPlace(direction);
    vec3 sharp = textureLod(sharpEnvironment, place, 0.0).rgb;
    vec3 rough = textureLod(roughEnvironment, vec3(place, roughness - 0.05), 0.0).rgb;
    return environmentIntensity * mix(sharp, rough, min(100.0 * roughness * roughness, 1.0));
}
