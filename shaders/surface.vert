#include "color.glsl"
#include "corner_normal.glsl"
#include "deform.glsl"
#include "lighting.glsl"
#define VARYING out
#define VARYING_NAME vertex
#include "varyings.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 smoothNormal;
layout(location = 2) in vec3 faceNormal;
layout(location = 3) in vec3 faceCentre;
layout(location = 4) in vec3 barycentric;
layout(location = 5) in vec4 color;
layout(location = 6) in int point;
layout(location = 7) in vec3 softNormal;
layout(location = 8) in vec4 tangent;
layout(location = 9) in int vertexAtRest;
layout(location = 10) in vec2 uv[UVS];

invariant gl_Position; // Two programs must give a face the same depth.

uniform mat4 model;
uniform mat3 normalMatrix;
uniform mat4 viewProjection;
uniform mat3 uvMatrix[UVS];
uniform samplerBuffer pointPaint; // Negative where the corners at the point differ.
uniform samplerBuffer cornerPaint;
uniform samplerBuffer pointAims; // Likewise, in w.
uniform samplerBuffer cornerAims;
uniform samplerBuffer pointColors; // Three texels to a CornerColor.
uniform samplerBuffer cornerColors;
uniform float pointSize;
uniform float outlineWidth; // For each unit of distance.
uniform float orthographicDistance;
uniform vec4 section;

#include MODE

vec2 paintHere() {
#if defined(PAINTED_CORNERS)
    vec2 ofPoint = texelFetch(pointPaint, point).rg;
    return ofPoint.x < 0.0 ? texelFetch(cornerPaint, gl_VertexID).rg : ofPoint;
#elif defined(PAINTED)
    return max(texelFetch(pointPaint, point).rg, 0.0);
#else
    return vec2(0.0);
#endif
}

vec4 aimHere() {
#if defined(AIMS_BY_CORNER)
    return texelFetch(cornerAims, gl_VertexID);
#elif defined(AIMED_CORNERS)
    vec4 ofPoint = texelFetch(pointAims, point);
    return ofPoint.w < 0.0 ? texelFetch(cornerAims, gl_VertexID) : ofPoint;
#elif defined(AIMED)
    vec4 ofPoint = texelFetch(pointAims, point);
    return vec4(ofPoint.xyz, max(ofPoint.w, 0.0));
#else
    return vec4(0.0);
#endif
}

#ifdef COLORED
// The model's colour is multiplied by `kept`, and then gets `added`.
struct PaintedColor {
    vec3 kept;
    vec3 added;
    float cover;
};

PaintedColor colorAt(samplerBuffer colors, int index) {
    vec4 paint = texelFetch(colors, 3 * index);
    float open = 1.0 - texelFetch(colors, 3 * index + 1).x;
    vec3 added = texelFetch(colors, 3 * index + 2).rgb;
    return PaintedColor(max(1.0 - paint.rgb - added, 0.0) * open, added * open, paint.a);
}

PaintedColor colorHere() {
#ifdef COLORED_CORNERS
    if (texelFetch(pointColors, 3 * point + 1).w != 0.0) {
        return colorAt(cornerColors, gl_VertexID);
    }
#endif
    return colorAt(pointColors, point);
}

// The sRGB of a colour that was multiplied by its share, times that share. Two such parts add up to a plain mix.
vec3 shareInSrgb(vec3 color, float share) {
    return linearToSrgb(color / max(share, 1e-6)) * share;
}
#endif

vec3 paintedNormal(vec3 smoothNormal, vec2 paint, vec4 aim) {
#ifdef PAINTED_NORMALS
#ifdef SMOOTH_NORMALS
    vec3 own = smoothNormal;
#else
    vec3 own = faceNormal;
#endif
    return paint == vec2(0.0) && aim.w == 0.0 ? own : cornerNormal(paint, aim, unit(own), softNormal, faceNormal);
#else
    return smoothNormal;
#endif
}

// The hull is the model's back faces, pushed out across the view and a little away from the eye.
vec3 onHull(vec3 P, vec3 N) {
    vec3 V = towards(eye, P);
    float width = outlineWidth * (eye.w > 0.0 ? distance(eye.xyz, P) : orthographicDistance);
    vec3 across = N - V * dot(N, V);
    return P + (across / max(length(across), 0.3) - 2.0 * V) * width;
}

void main() {
#ifdef DEFORMED
    Deformation deformation = deformationOf(vertexAtRest);
    mat3 offsets = deformation.offsets;
    mat4 toWorld = model * deformation.skin;
    mat3 turn = normalMatrix * normalTurn(mat3(deformation.skin));
#else
    const mat3 offsets = mat3(0.0);
    mat4 toWorld = model;
    mat3 turn = normalMatrix;
#endif
    vertex.paint = paintHere();
    vec4 aim = aimHere();
#ifdef AIMED
    vertex.aim = vec4(unit(turn * aim.xyz) * length(aim.xyz), aim.w);
#endif
    vertex.position = (toWorld * vec4(position + offsets[0], 1.0)).xyz;
    vertex.smoothNormal = unit(turn * paintedNormal(smoothNormal + offsets[1], vertex.paint, aim));
    vertex.faceNormal = unit(turn * faceNormal);
    vertex.faceCentre = (toWorld * vec4(faceCentre, 1.0)).xyz;
    vertex.barycentric = barycentric;
#ifdef VERTEX_COLORS
    vertex.color = color;
#else
    vertex.color = vec4(1.0);
#endif
#ifdef COLORED
    PaintedColor painted = colorHere();
    vertex.color.rgb *= painted.kept;
    vertex.addedColor = painted.added;
#ifdef GAMMA
    vertex.color.rgb = shareInSrgb(vertex.color.rgb, 1.0 - painted.cover);
    vertex.addedColor = shareInSrgb(painted.added, painted.cover);
#endif
#elif defined(GAMMA)
    vertex.color.rgb = linearToSrgb(vertex.color.rgb);
#endif
    for (int map = 0; map < UVS; ++map) {
        vertex.uv[map] = (uvMatrix[map] * vec3(uv[map], 1.0)).xy;
    }
#ifdef TANGENTS
    float handedness = sign(dot(cross(unit(model[0].xyz), unit(model[1].xyz)), unit(model[2].xyz)));
    vertex.tangent = vec4(unit(mat3(toWorld) * (tangent.xyz + offsets[2])), tangent.w * handedness);
#endif
#ifdef HAS_VERTEX_STAGE
    shadeVertex();
#endif
#ifdef OUTLINE
    vertex.position = onHull(vertex.position, vertex.smoothNormal);
#endif
#ifdef SECTION
    gl_ClipDistance[0] = dot(section, vec4(vertex.position, 1.0));
#endif
    gl_Position = viewProjection * vec4(vertex.position, 1.0);
#ifdef POINTS
    gl_PointSize = pointSize;
#endif
}
