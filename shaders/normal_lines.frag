in float along;
out vec4 fragment;

void main() {
    fragment = vec4(mix(vec3(0.1, 0.45, 1.0), vec3(0.45, 1.0, 1.0), along), 1.0);
}
