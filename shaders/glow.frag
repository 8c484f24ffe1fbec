uniform sampler2D source;
uniform vec4 region; // The corner and size of this tile in the whole picture.
uniform float strength;

in vec2 place;
out vec4 fragment;

void main() {
    vec3 glow = 1.0 - exp(-2.0 * strength * texture(source, region.xy + place * region.zw).rgb);
    fragment = vec4(glow, max(glow.r, max(glow.g, glow.b)));
}
