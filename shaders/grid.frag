uniform vec2 centre; // In cells.
uniform float reach; // In cells.
uniform vec3 ink;

in vec2 place;
out vec4 fragment;

// Lines one pixel wide, which fade before they crowd.
float lines(vec2 cell) {
    vec2 step = fwidth(cell);
    vec2 near = (1.0 - min(abs(fract(cell - 0.5) - 0.5) / step, 1.0)) * (1.0 - smoothstep(0.05, 0.3, step));
    return max(near.x, near.y);
}

void main() {
    vec2 cell = centre + place * reach;
    float alpha = max(0.11 * lines(cell), 0.24 * lines(cell / 10.0)) * (1.0 - smoothstep(0.3, 1.0, length(place)));
    fragment = vec4(ink, 1.0) * alpha;
}
