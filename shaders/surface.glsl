// The parts from which a mode's shade() is built.
uniform vec4 materialColor;
uniform vec3 materialEmissive;
uniform float alphaCutoff;
uniform float blend;
uniform float wireWidth;
uniform vec3 wireColor;
uniform sampler2D diffuseMap;
uniform sampler2D specularMap;
uniform sampler2D glossMap;
uniform sampler2D emissiveMap;

vec4 albedo() {
    vec4 result = materialColor;
#ifdef DIFFUSE_MAP
    result *= texture(diffuseMap, vertex.uv[0]);
#endif
#ifdef VERTEX_COLORS
    result *= vertex.color;
#endif
    return result;
}

// A face seen from behind is lit as its own back side.
vec3 thisSide(vec3 normal) {
    return gl_FrontFacing ? normal : -normal;
}

// Always towards the viewer. Each step is made unit first, or tiny pixels would underflow.
vec3 derivativeNormal() {
    return unit(cross(unit(dFdx(vertex.position)), unit(dFdy(vertex.position))));
}

vec3 smoothNormal() {
    return thisSide(unit(vertex.smoothNormal));
}

vec3 blendedNormal() {
#ifdef FACE_NORMALS
    vec3 face = thisSide(vertex.faceNormal);
#else
    vec3 face = derivativeNormal();
#endif
    return unit(mix(smoothNormal(), face, blend * vertex.weight));
}

vec3 combine(Light light) {
    vec3 glow = materialEmissive;
#ifdef EMISSIVE_MAP
    glow *= texture(emissiveMap, vertex.uv[3]).rgb;
#endif
    return display(albedo().rgb * light.diffuse + light.specular + glow);
}

vec3 lit(vec3 N, vec3 P, int model) {
    float specular = materialSpecular;
    float gloss = materialGloss;
#ifdef SPECULAR_MAP
    specular *= texture(specularMap, vertex.uv[1]).r;
#endif
#ifdef GLOSS_MAP
    gloss = exp2(6.0 * texture(glossMap, vertex.uv[2]).r) + 2.0;
#endif
    return combine(illuminate(N, P, model, specular, gloss));
}

// 0 on an edge, rising to 1 at `width` pixels from the nearest.
float edgeDistance(float width) {
    vec3 e = smoothstep(vec3(0.0), max(width * fwidth(vertex.barycentric), 1e-9), vertex.barycentric);
    return min(e.x, min(e.y, e.z));
}

// Darkens slopes a little, so that an inspection view still shows the form.
float relief() {
    return mix(0.6, 1.0, abs(dot(derivativeNormal(), towards(eye, vertex.position))));
}
