#include "io/formats/fbx/fbx_attributes.h"

#include <numbers>

namespace facetry {
namespace {

void addFbxLight(Scene& scene, const QString& name, const FbxProperties& values, const glm::dmat4& world) {
    const Light own{name, values.number("LightType") == 1 ? LightType::Directional : LightType::Point, {0, -1, 0}};
    if (const auto light = offeredLight(own.transformed(world), values.vector("Color", glm::dvec3(1)) *
                                                                    values.number("Intensity", 100) / 100.0)) {
        scene.fileLights.push_back(*light);
    }
}

void addFbxCamera(Scene& scene, Index node, const FbxProperties& values) {
    constexpr double MillimetresToAnInch = 25.4;
    const double radians = 2 * std::atan(values.number("AnimationHeight", 0.945) * MillimetresToAnInch / 2 /
                                         values.number("FocalLength", 35));
    const double fov = radians > 0 && radians < std::numbers::pi ? radians : 0.7;
    // FBX's camera looks along X, and glTF's against Z.
    Node lens{scene.nodes[node].name, node, NoIndex,
              Trs{.rotation = glm::angleAxis(-std::numbers::pi / 2, glm::dvec3(0, 1, 0))}};
    lens.kept.insert("camera", qint64{countOf(scene.kept.cameras)});
    scene.kept.cameras.push_back(
        {{"type", "perspective"}, {"perspective", QJsonObject{{"yfov", fov}, {"znear", 0.1}}}});
    scene.add(std::move(lens));
}

} // namespace

void addLightsAndCameras(Scene& scene, const FbxHierarchy& hierarchy) {
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    for (const FbxHierarchy::Model& model : hierarchy.models()) {
        // Version 6 has the values in the model itself.
        const FbxObject* const attribute = model.object->childOf("NodeAttribute");
        const FbxProperties& values = (attribute != nullptr ? *attribute : *model.object).properties;
        if (model.object->kind == "Light") {
            addFbxLight(scene, model.object->name, values, world[model.node]);
        } else if (model.object->kind == "Camera" && !model.object->name.startsWith("Producer ")) {
            addFbxCamera(scene, model.node, values);
        }
    }
}

QStringList unevaluatedParts(const FbxObjects& objects) {
    QStringList names;
    for (const FbxObject& object : objects.all()) {
        if (object.is("Constraint")) {
            names << Text::tr("constraints");
        } else if (object.kind.contains("Nurb") || object.kind == "Patch") {
            names << "NURBS";
        } else if (object.kind == "Line") {
            names << Text::tr("curves");
        } else if (object.is("Cache")) {
            names << Text::tr("geometry caches");
        } else if (object.is("LayeredTexture") && object.childrenOf("Texture").size() > 1) {
            names << Text::tr("texture layers after the first");
        }
    }
    const auto hasKeys = [](const FbxRecord& take) { return take["Model"].exists(); };
    if (std::ranges::any_of(objects.file().root["Takes"].children, hasKeys)) {
        names << Text::tr("the animation of version 6");
    }
    return names;
}

} // namespace facetry
