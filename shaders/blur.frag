uniform sampler2D source;
uniform vec2 stride;

in vec2 place;
out vec4 fragment;

// One direction of a Gaussian with a deviation of 2.5 strides.
void main() {
    vec4 sum = vec4(0.0);
    for (int tap = -6; tap <= 6; ++tap) {
        sum += exp(-float(tap * tap) / 12.5) * vec4(texture(source, place + stride * float(tap)).rgb, 1.0);
    }
    fragment = sum / sum.a;
}
