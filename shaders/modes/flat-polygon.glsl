// The same formula. Here the face data is the polygon's.
#include "modes/flat-triangle.glsl"
