#include "geometry/normals/facet.h"
#include "scene/steps/step_kind.h"

namespace facetry {
namespace {

QStringList runFacet(Project& project, std::span<const Index> meshes, JsonReader& settings, Progress& progress) {
    Faces faces = Faces::Polygons;
    settings("faces", faces, EnumNames{"polygons", "triangles"});
    for (const Index index : meshes) {
        progress.check();
        SceneMesh& entry = project.scene.meshes[index];
        entry = entry.replacedBy(facet(entry.mesh(), faces).mesh);
    }
    return {};
}

constexpr StepFlag FacetFlag{"facet", "HOW",
                             QT_TRANSLATE_NOOP("facetry::Text", "Facet on import, by triangles or polygons.")};

std::optional<QJsonObject> facetFromFlags(const FlagValues& flags) {
    if (!flags.contains(FacetFlag.name)) {
        return std::nullopt;
    }
    return QJsonObject{{"faces", chosenWord(flags, FacetFlag.name, {"polygons", "triangles"})}};
}

QStringList facetToFlags(const QJsonObject& settings, QStringList& /*leftOut*/) {
    return {"--facet", settings["faces"].toString("polygons")};
}

constexpr auto SplitTip = QT_TRANSLATE_NOOP(
    "facetry::Text",
    "Gives each face vertices of its own, for programs that ignore normals. For the look alone, use Facet");
constexpr std::array FacetCommands{
    StepCommand{"actionFacetPolygons", QT_TRANSLATE_NOOP("facetry::Text", "Split into &Polygons"), SplitTip,
                R"({"faces": "polygons"})"},
    StepCommand{"actionFacetTriangles", QT_TRANSLATE_NOOP("facetry::Text", "Split into &Triangles"), SplitTip,
                R"({"faces": "triangles"})"},
};

} // namespace

extern const StepKind FacetStep{
    .name = "facet",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Split Faces"),
    .run = runFacet,
    .flags = {&FacetFlag, 1},
    .fromFlags = facetFromFlags,
    .toFlags = facetToFlags,
    .commands = FacetCommands,
};

} // namespace facetry
