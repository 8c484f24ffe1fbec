// Both sides are lit at the vertex, which cannot know which of them will be seen.
#ifdef FRAGMENT_STAGE
in Light front;
in Light back;

vec3 shade() {
    return gl_FrontFacing ? combine(front) : combine(back);
}
#else
#define HAS_VERTEX_STAGE
out Light front;
out Light back;

void shadeVertex() {
    front = illuminate(vertex.smoothNormal, vertex.position, BlinnHighlight, materialSpecular, materialGloss);
    back = illuminate(-vertex.smoothNormal, vertex.position, BlinnHighlight, materialSpecular, materialGloss);
}
#endif
