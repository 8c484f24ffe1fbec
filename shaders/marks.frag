uniform vec4 ink;

out vec4 fragment;

void main() {
    fragment = vec4(ink.rgb, 1.0) * ink.a;
}
