uniform sampler2D source;
uniform vec3 ink;
in vec2 place; // -1 to 1.
out vec4 fragment;

void main() {
    vec4 shade = texture(source, place * 0.5 + 0.5);
    // A shadow is sharp near what casts it, and soft further off.
    float shadow = mix(shade.r, shade.g, min(1.3 * shade.a / max(shade.g, 1e-3), 1.0));
    float lit = (1.0 - 0.55 * shadow) * (1.0 - 0.55 * shade.b);
    fragment = vec4(ink, 1.0) * (1.0 - lit) * (1.0 - smoothstep(0.6, 1.0, length(place)));
}
