uniform sampler2D source;
uniform vec2 stride;
in vec2 place;
out vec4 fragment;

// One direction of a Gaussian, which is narrow for red and wide for the other channels.
void main() {
    const vec4 Deviations = vec4(1.2, 4.0, 4.5, 4.0);
    vec4 sum = vec4(0.0);
    vec4 total = vec4(0.0);
    for (int tap = -5; tap <= 6; ++tap) {
        // Half way between two texels, one lookup reads both.
        float away = 2.0 * float(tap) - 0.5;
        vec4 weight = exp(-away * away / (2.0 * Deviations * Deviations));
        sum += weight * texture(source, place + stride * away);
        total += weight;
    }
    fragment = sum / total;
}
