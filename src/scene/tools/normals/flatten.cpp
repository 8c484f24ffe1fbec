#include "scene/tools/tool.h"

namespace facetry {
namespace {

/// Only a stroke sets it.
constexpr ToolKey StrokeNormal{"strokeNormal", "", KeyKind::Direction};

ToolField meanOfEachPart(const Geometry& geometry, const PaintArea& area) {
    const Mesh& mesh = geometry.mesh();
    DisjointSets parts(geometry.points().count());
    std::vector<Index> pointOfTriangle(mesh.triangleCount(), NoIndex);
    for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
        if (area.has(corner)) {
            Index& first = pointOfTriangle[corner / 3];
            first = first == NoIndex ? geometry.pointAtCorner(corner) : first;
            parts.join(first, geometry.pointAtCorner(corner));
        }
    }
    // The area vectors, and in w the areas.
    std::vector<glm::dvec4> sums(geometry.points().count(), glm::dvec4(0));
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        if (pointOfTriangle[triangle] != NoIndex) {
            const glm::dvec3 vector = mesh.areaVector(triangle);
            sums[parts.find(pointOfTriangle[triangle])] += glm::dvec4(vector, glm::length(vector));
        }
    }
    // The faces of a closed part cancel, and then keep their own normals.
    constexpr double Cancelled = 1e-4;
    const auto normals = std::make_shared<std::vector<glm::vec3>>();
    for (Index point = 0; point < sums.size(); ++point) {
        const glm::dvec4& sum = sums[parts.find(point)];
        normals->emplace_back(glm::length(glm::dvec3(sum)) > Cancelled * sum.w ? unitOr(glm::dvec3(sum))
                                                                               : glm::dvec3(0));
    }
    return {[normals](Index point) { return (*normals)[point]; }};
}

std::vector<ToolField> aimAlongMean(const FieldInput& input) {
    if (const std::optional<glm::dvec3> normal = givenValue<glm::dvec3>(StrokeNormal, input.values)) {
        return uniformFields(input, *normal);
    }
    return input.forEachArea([&](const PaintArea& area) { return meanOfEachPart(*input.meshOf(area).geometry, area); });
}

void keepFirstNormal(ToolValues& values, const glm::dvec3& normal) {
    values[StrokeNormal.id()] = normal;
}

} // namespace

extern const Tool FlattenTool{
    .name = "flatten",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Flatten"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Shade many faces as one facet"),
    .shortcut = "Shift+F",
    .group = ToolGroup::Aims,
    .fields = aimAlongMean,
    .beginStroke = keepFirstNormal,
    .color = paint_colors::Aimed,
};

} // namespace facetry
