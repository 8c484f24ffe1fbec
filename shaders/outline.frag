uniform sampler2D source; // White where the selection is.
uniform vec2 stride;

in vec2 place;
out vec4 fragment;

void main() {
    float near = 0.0;
    for (int tap = 0; tap < 8; ++tap) {
        float angle = float(tap) * 0.7853982;
        near += texture(source, place + stride * vec2(cos(angle), sin(angle))).r;
    }
    fragment = vec4(1.0, 0.62, 0.15, 1.0) * min(near * 0.6, 1.0) * (1.0 - texture(source, place).r);
}
