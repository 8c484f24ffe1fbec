// Both sides are lit at the vertex, which cannot know which of them will be seen.
VARYING vec3 frontDiffuse;
VARYING vec3 frontSpecular;
VARYING vec3 backDiffuse;
VARYING vec3 backSpecular;

#ifdef FRAGMENT_STAGE
vec3 shade() {
    Light light = Light(gl_FrontFacing ? frontDiffuse : backDiffuse, gl_FrontFacing ? frontSpecular : backSpecular);
#if defined(SHADOWS) || defined(OCCLUSION)
    // Shadows fall between the vertices too, so they dim the light after it has been interpolated.
    float reach = reachingShare(plainNormal(), vertex.position) * directReach();
    light = Light(ambient * ambientReach + (light.diffuse - ambient) * reach, light.specular * reach);
#endif
    return combine(light);
}
#else
#define HAS_VERTEX_STAGE
void shadeVertex() {
    Light front = illuminate(vertex.smoothNormal, vertex.position, BlinnHighlight, materialSpecular, materialGloss);
    vec3 backNormal = BackSign * vertex.smoothNormal;
    Light back = illuminate(backNormal, vertex.position, BlinnHighlight, materialSpecular, materialGloss);
    frontDiffuse = front.diffuse;
    frontSpecular = front.specular;
    backDiffuse = back.diffuse;
    backSpecular = back.specular;
}
#endif
