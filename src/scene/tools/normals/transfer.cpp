#include "geometry/normals/normal_proxy.h"
#include "scene/lowpoly/unsimplified.h"
#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey TransferFrom{"from", QT_TRANSLATE_NOOP("facetry::Text", "From"), KeyKind::Model};

using ProxyPtr = std::shared_ptr<const NormalProxy>;

ProxyPtr proxyOf(std::span<const Placement> placements, const FieldInput& input, const QString& name) {
    std::vector<PlacedFaces> faces;
    for (const Placement& placement : placements) {
        faces.push_back({placement.geometry.get(), placement.world});
    }
    ProxyPtr proxy = std::make_shared<const NormalProxy>(faces, input.project.look.creaseAngle);
    if (proxy->empty()) {
        throw Error(Text::tr("%1 has no faces to take normals from.").arg(name));
    }
    return proxy;
}

/// A hand-made proxy is often hidden.
ProxyPtr proxyOfNode(const FieldInput& input, const ModelSource& source) {
    const Scene& scene = input.project.scene;
    const Index node = source.nodeIn(scene);
    if (node == NoIndex) {
        throw Error(Text::tr("The mesh to take normals from is no longer in the scene."));
    }
    const std::vector<bool> inside = scene.subtree(node);
    std::vector<Placement> placements = scene.placements(Include::All);
    std::erase_if(placements, [&](const Placement& placement) { return !inside[placement.node]; });
    return proxyOf(placements, input, scene.nodes[node].name);
}

/// Null for a mesh that Simplify did not make.
GeometryPtr beforeSimplify(const SceneMesh& entry, const ModelSource& source) {
    if (entry.original) {
        return entry.original->entry.geometry;
    }
    for (const SceneMesh& other : source.scene ? std::span(source.scene->meshes) : std::span<const SceneMesh>()) {
        if (other.geometry == entry.geometry && other.original) {
            return other.original->entry.geometry;
        }
    }
    return nullptr;
}

ToolField fieldFrom(const ProxyPtr& proxy, const FieldInput& input, const PaintArea& area) {
    const AimSpace space(input, area);
    const auto nearest = std::make_shared<std::vector<SurfacePoint>>(area.shape().points().count());
    const auto atPoint = [&](Index point) {
        const SurfacePoint& place = (*nearest)[point] = proxy->nearest(space.positionOf(point));
        return proxy->isOnHardEdge(place) ? glm::vec3(0) : space.aimFor(point, proxy->normalAt(place));
    };
    // On a hard edge, each corner takes the side that is most like its own face.
    const auto atCorner = [proxy, space, nearest, shape = area.placement.geometry,
                           toWorld = normalMatrix(area.placement.world)](Index corner) {
        const Mesh& mesh = shape->mesh();
        const glm::dvec3 facing = toWorld * glm::dvec3(mesh.normal(mesh.faceOf(corner / 3)));
        const Index point = shape->pointAtCorner(corner);
        return space.aimFor(point, proxy->normalAt(proxy->onSide((*nearest)[point], facing)));
    };
    return {tabulated(area, atPoint, input.progress), atCorner};
}

/// Each mesh reads only its own, in the same pose, so that a cape takes nothing from the back under it.
std::vector<ToolField> aimAsBeforeSimplify(const FieldInput& input, const ModelSource& source) {
    if (std::ranges::none_of(input.areas, [&](const PaintArea& area) {
            return beforeSimplify(input.meshOf(area), source) != nullptr;
        })) {
        throw Error(Text::tr("None of these meshes has a version from before Simplify."));
    }
    return input.forEachArea([&](const PaintArea& area) {
        const SceneMesh& entry = input.meshOf(area);
        Placement before = area.placement;
        if (const GeometryPtr original = beforeSimplify(entry, source)) {
            const bool posed = before.geometry != entry.geometry;
            before.geometry = posed ? original->deformed(before.node, before.geometry->deformation()) : original;
        }
        return fieldFrom(proxyOf({&before, 1}, input, entry.name), input, area);
    });
}

std::vector<ToolField> aimAsModel(const FieldInput& input) {
    const ModelSource source = givenValue<ModelSource>(TransferFrom, input.values).value_or(ModelSource());
    if (source.kind == ModelSource::Kind::BeforeSimplify) {
        return aimAsBeforeSimplify(input, source);
    }
    if (source.kind == ModelSource::Kind::File && !source.scene) {
        throw Error(Text::tr("Choose a model to take the normals from."));
    }
    const ProxyPtr proxy = source.kind == ModelSource::Kind::Node
                               ? proxyOfNode(input, source)
                               : proxyOf(source.scene->placements(), input, source.name);
    return input.forEachArea([&](const PaintArea& area) { return fieldFrom(proxy, input, area); });
}

} // namespace

extern const Tool TransferTool{
    .name = "transfer",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Transfer"),
    .untranslatedTip =
        QT_TRANSLATE_NOOP("facetry::Text", "Take the normals of another model, or of this one before Simplify"),
    .shortcut = "Shift+T",
    .group = ToolGroup::Aims,
    .fields = aimAsModel,
    .readsModel = true,
    .color = paint_colors::Aimed,
    .keys = {&TransferFrom, 1},
};

} // namespace facetry
