#include "scene/steps/step_kind.h"

namespace facetry {
namespace {

/// A mesh already holds the triangles of its polygons, so only their outlines have to go.
QStringList runTriangulate(Project& project, std::span<const Index> meshes, JsonReader& /*settings*/,
                           Progress& progress) {
    for (const Index index : meshes) {
        progress.check();
        if (SceneMesh& entry = project.scene.meshes[index]; entry.mesh().hasPolygons()) {
            Mesh mesh = entry.mesh();
            mesh.corners.clear();
            mesh.cornerStarts.clear();
            entry = entry.replacedBy(std::move(mesh));
        }
    }
    return {};
}

constexpr StepCommand TriangulateCommand{
    "actionTriangulate", QT_TRANSLATE_NOOP("facetry::Text", "T&riangulate"),
    QT_TRANSLATE_NOOP("facetry::Text", "Turns quads and larger faces into triangles"), "{}"};
constexpr StepFlag TriangulateFlag{"triangulate", "",
                                   QT_TRANSLATE_NOOP("facetry::Text", "Turn polygons into triangles.")};

std::optional<QJsonObject> triangulateFromFlags(const FlagValues& flags) {
    return flags.contains(TriangulateFlag.name) ? std::optional(QJsonObject()) : std::nullopt;
}

QStringList triangulateToFlags(const QJsonObject& /*settings*/, QStringList& /*leftOut*/) {
    return {"--triangulate"};
}

} // namespace

extern const StepKind TriangulateStep{
    .name = "triangulate",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Triangulate"),
    .run = runTriangulate,
    .flags = {&TriangulateFlag, 1},
    .fromFlags = triangulateFromFlags,
    .toFlags = triangulateToFlags,
    .commands = {&TriangulateCommand, 1},
};

} // namespace facetry
