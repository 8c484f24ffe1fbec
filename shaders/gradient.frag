uniform vec4 region; // The corner and size of this tile in the whole picture.
uniform vec3 bottom;
uniform vec3 top;
in vec2 place;
out vec4 fragment;

void main() {
    fragment = vec4(mix(bottom, top, region.y + place.y * region.w), 1.0);
}
