// What the vertex stage hands on. The stage that includes this defines VARYING as in or out.
VARYING Vertex {
    vec3 position;
    vec3 smoothNormal;
    flat vec3 faceNormal;
    flat vec3 faceCentre;
    vec3 barycentric; // An edge inside a polygon has 1 at all three corners, so it is never near.
    vec4 color;
    vec2 paint; // The soft and the hard amount. The weight is what the first leaves of 1.
#ifdef COLORED
    vec3 addedColor; // From paint that replaces the model's own colour.
#endif
#ifdef AIMED
    vec4 aim; // In the world, with its amount in w.
#endif
#ifdef TANGENTS
    vec4 tangent;
#endif
    vec2 uv[UVS]; // The diffuse map's come first, even without that map. A define gives each map's place.
} VARYING_NAME;
