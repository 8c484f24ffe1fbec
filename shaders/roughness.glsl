// Between the classic modes' maps and glTF's. src/scene/material/pbr.h has the same formulas, for exports.

// Within what a gloss map can hold.
float glossOfRoughness(float roughness) {
    float alpha = max(roughness * roughness, 0.01);
    return clamp(2.0 / (alpha * alpha) - 2.0, 3.0, 66.0);
}

float roughnessOfGloss(float gloss, float specular) {
    return mix(1.0, pow(2.0 / (gloss + 2.0), 0.25), clamp(specular / 0.15, 0.0, 1.0));
}

float specularOfRoughness(float roughness, float metalness) {
    float smoothness = 1.0 - roughness;
    return mix(0.02 + 0.6 * smoothness * sqrt(smoothness), 0.1 + 0.9 * smoothness, metalness);
}
