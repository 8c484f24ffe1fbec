// What falls on the floor: the shadow in red and in green, in alpha the part of it that far things cast, and in blue
// how close the model is overhead. Each light's colour is its share. The last light looks up from under the floor.
#include "color.glsl"
#include "lighting.glsl"
#include "shadows.glsl"

uniform mat4 plane;
uniform float modelSize;
in vec2 place;
out vec4 fragment;

void main() {
    fragment = vec4(0.0);
#if defined(SHADOWS) && LIGHTS > 0
    vec3 P = (plane * vec4(place * 2.0 - 1.0, 0.0, 1.0)).xyz;
    for (int i = 0; i < LIGHTS - 1; ++i) {
        // A place on the way to the light is still in shadow if the caster is further off than that.
        const int Steps = 4;
        Lens lens = lensAt(i, P);
        vec4 start = lens.toClip * vec4(P, 1.0);
        vec4 stride = lens.toClip * vec4(towards(lightPlace[i], P), 0.0) * 0.45 * modelSize / float(Steps);
        float shadow = 1.0 - reaches(lens, start);
        float distant = 0.0;
        for (int step = 1; step <= Steps; ++step) {
            distant += (1.0 - reaches(lens, start + stride * float(step))) / float(Steps);
        }
        fragment.rga += lightColor[i].r * shadow * vec3(1.0, 1.0, distant);
    }
    const int Heights = 6;
    Lens below = lensAt(LIGHTS - 1, P);
    for (int height = 1; height <= Heights; ++height) {
        float share = float(height) / float(Heights);
        vec3 above = P - lightPlace[LIGHTS - 1].xyz * 0.3 * modelSize * share * share;
        fragment.b += (1.0 - reaches(below, below.toClip * vec4(above, 1.0))) / float(Heights);
    }
#endif
}
