// What a normal is multiplied by on the back of its face.
#ifdef SAME_BACKS
const float BackSign = 1.0;
#else
const float BackSign = -1.0;
#endif

// A corner's normal, not yet of unit length, from its aim, the file's own, the soft one and its face's. The aim has its
// amount in w. src/scene/paint/corner_normal.h has the same formula, for exports.
vec3 cornerNormal(vec2 softAndHard, vec4 aim, vec3 own, vec3 soft, vec3 face) {
    vec3 sum = (1.0 - softAndHard.x - softAndHard.y - aim.w) * own + softAndHard.x * soft + softAndHard.y * face;
#ifdef AIMED
    const float Cancelled = 1e-3;
    return aim.w == 0.0 || length(sum + aim.xyz) > Cancelled ? sum + aim.xyz : face;
#else
    return sum;
#endif
}
