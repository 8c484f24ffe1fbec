#include "color.glsl"
#include "environment.glsl"

uniform vec4 region; // The corner and size of this tile in the whole picture.
uniform mat3 toDirection;

in vec2 place;
out vec4 fragment;

void main() {
    vec3 direction = normalize(toDirection * vec3((region.xy + place * region.zw) * 2.0 - 1.0, 1.0));
    fragment = vec4(display(environmentReflection(direction, 0.0)), 1.0);
}
