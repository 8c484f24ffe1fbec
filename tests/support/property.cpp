#include "support/property.h"

#include "geometry/math/transform.h"
#include "geometry/mesh/face_list.h"
#include "geometry/topology/edges.h"
#include "geometry/topology/faces.h"
#include "scene/tools/painter.h"
#include "support/suite.h"

// The Windows SDK defines this word, and RapidCheck names a variable so.
#undef small
#include <rapidcheck.h>

namespace facetry::test {
namespace {

glm::vec3 anyColor() {
    return {anyFloat(0, 1), anyFloat(0, 1), anyFloat(0, 1)};
}

Material anyMaterial() {
    Material material{QString::fromUtf8("<b>\"木\\ #") + QString::number(anyInt(0, 1)),
                      anyColor(),
                      anyColor(),
                      anyFloat(0, 2),
                      anyFloat(0, 300),
                      anyFloat(0, 1),
                      static_cast<AlphaMode>(anyInt(0, 2)),
                      anyFloat(0, 1)};
    for (const MapInfo& map : AllMaps) {
        if (const int kind = anyInt(0, 3); kind > 1 && map.isPhong()) {
            const QImage pixels =
                solidImage(qRgba(anyInt(0, 255), 9, 200, anyInt(0, 255))).convertToFormat(QImage::Format_RGBA8888);
            material.map(map.kind) = {Image::ofPixels("maps/a b.tga", kind == 2 ? pixels : QImage()),
                                      {static_cast<Wrap>(anyInt(0, 2)), Wrap::Clamp, static_cast<Filter>(anyInt(0, 1)),
                                       anyInt(0, 2), anyVector(), anyVector(), anyFloat(-3, 3)}};
        }
    }
    if (anyInt(0, 1) == 1) {
        material.mode = static_cast<Mode>(anyInt(0, 12));
        material.blend = anyFloat(0, 1);
    }
    return material;
}

} // namespace

bool holds(const std::function<void()>& property) {
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=20 max_success=80");
    }
    return rc::check([&] { property(); });
}

void require(bool condition, const char* text) {
    if (!condition) {
        RC_FAIL(text);
    }
}

int anyInt(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

float anyFloat(float least, float most) {
    constexpr int Steps = 9973;
    return std::lerp(least, most, static_cast<float>(anyInt(0, Steps)) / Steps);
}

glm::vec3 anyVector(float reach) {
    return {anyFloat(-reach, reach), anyFloat(-reach, reach), anyFloat(-reach, reach)};
}

Mesh anyMesh(Index materials) {
    Mesh mesh;
    const int vertices = anyInt(3, 12);
    const bool normals = anyInt(0, 1) == 1;
    const bool colors = anyInt(0, 1) == 1;
    const auto uvSets = static_cast<Index>(anyInt(0, 2));
    for (int vertex = 0; vertex < vertices; ++vertex) {
        mesh.positions.emplace_back(glm::ivec3{anyInt(-2, 2), anyInt(-2, 2), anyInt(-1, 1)});
        if (normals) {
            mesh.edit<glm::vec3>({Meaning::Normal}).back() = unitOr(anyVector(), {0, 0, 1});
        }
        if (colors) {
            mesh.edit<glm::vec4>({Meaning::Color}).back() = {anyColor(), 1};
        }
        for (Index set = 0; set < uvSets; ++set) {
            mesh.edit<glm::vec2>({Meaning::Uv, set}).back() = anyVector();
        }
    }
    FaceList faces;
    for (int face = anyInt(1, 8); face > 0; --face) {
        std::vector<Index> corners(anyInt(face == 1 ? 3 : 1, 6));
        std::ranges::generate(corners, [&] { return anyInt(0, vertices - 1); });
        faces.add(corners, anyInt(0, static_cast<int>(materials) - 1));
    }
    faces.moveInto(mesh);
    dropUnusedVertices(mesh);
    return mesh;
}

glm::dmat4 anyTransform() {
    const glm::dvec3 scale{anyFloat(0.3F, 2) * (anyInt(0, 1) * 2.0 - 1), anyFloat(0.3F, 2), anyFloat(0.3F, 2)};
    return Pose{anyVector(), anyVector(180), scale}.matrix();
}

Paint anyPaint(const Geometry& geometry) {
    Paint paint;
    const auto triangles = static_cast<int>(geometry.mesh().triangleCount());
    for (int strokes = triangles > 0 ? anyInt(0, 4) : 0; strokes > 0; --strokes) {
        const Tool& tool = *toolNamed(std::array{"soften", "harden", "directional"}[anyInt(0, 2)]);
        const ToolField field{[aim = unitOr(anyVector())](Index /*point*/) { return aim; }};
        Painter painter(geometry, paint, tool);
        if (tool.fields != nullptr) {
            painter.useField(field);
        }
        const auto triangle = static_cast<Index>(anyInt(0, triangles - 1));
        painter.paintPoint(geometry.pointAtCorner(triangle * 3), anyFloat(0, 1));
        painter.paintTriangles(faceAt(geometry, triangle), anyFloat(0, 1));
        paint = painter.finish();
        if (anyInt(0, 1) == 1) {
            Painter tinter(geometry, paint, *toolNamed("tint"),
                           {{"color", glm::vec3(anyFloat(0, 1), 0.5F, 1)}, {"mode", 1.0 * anyInt(0, 1)}});
            tinter.paintTriangles(faceAt(geometry, triangle), anyFloat(0, 1));
            paint = tinter.finish();
        }
        if (const auto edge = edgeNear(geometry, triangle, anyVector()); edge && anyInt(0, 1) == 1) {
            paint.markEdges({*edge}, true);
        }
    }
    return paint;
}

Project anyProject() {
    Project project;
    Scene& scene = project.scene;
    scene.materials = {anyMaterial(), anyMaterial()};
    for (int meshes = anyInt(1, 3); meshes > 0; --meshes) {
        // A product of two poses shears.
        scene.add(QString("part %1").arg(meshes), anyMesh(), anyTransform() * anyTransform(),
                  static_cast<Index>(anyInt(-1, static_cast<int>(scene.nodes.size()) - 1)));
        SceneMesh& entry = scene.meshes.back();
        entry.paint = anyPaint(*entry.geometry);
    }
    scene.nodes.push_back({{}, 0, 0, anyTransform(), anyInt(0, 1) == 1});
    scene.leftOut.animation = anyInt(0, 1) == 1;
    Look& look = project.look;
    look.mode = static_cast<Mode>(anyInt(0, 12));
    look.blend = anyFloat(0, 1);
    look.paint = anyInt(0, 1) == 1;
    look.faces = static_cast<Faces>(anyInt(0, 1));
    look.background = glm::vec4(anyColor(), 1) * static_cast<float>(anyInt(0, 1));
    look.wire.color = anyColor();
    look.camera.position = anyVector();
    look.lighting.lights.resize(anyInt(0, 4));
    scene.fileLights = look.lighting.lights;
    return project;
}

} // namespace facetry::test
