#include "scene/animation/animation_pointer.h"

#include "base/json_paths.h"

#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

bool animateNodeValue(Scene& scene, Node& node, const QString& path, const std::vector<double>& value) {
    if ((path == "translation" || path == "scale") && value.size() == 3) {
        animateNode(node, path == "scale" ? Animated::Scale : Animated::Translation, value);
    } else if (path == "rotation" && value.size() == 4) {
        animateNode(node, Animated::Rotation, value);
    } else if (path == "weights") {
        animateNode(node, Animated::MorphWeights, value);
    } else if (path.startsWith("weights/") && node.mesh != NoIndex) {
        node.morphWeights = scene.morphWeightsAt(node);
        node.morphWeights.resize(scene.meshes[node.mesh].mesh().morphTargets);
        if (const size_t target = path.section('/', 1).toUInt(); target < node.morphWeights.size()) {
            node.morphWeights[target] = value[0];
        }
    } else if (path == VisibilityPath) {
        setValueAt(node.kept, VisibilityPath, value[0] != 0);
    } else {
        return false;
    }
    return true;
}

bool animateMapValue(Material& material, const QString& path, const glm::vec4& value) {
    const auto map = std::ranges::find_if(AllMaps, [&](const MapInfo& info) {
        return info.gltfPath != nullptr &&
               path.startsWith(info.gltfPath + QString("/extensions/KHR_texture_transform/"));
    });
    if (map == AllMaps.end()) {
        return false;
    }
    Sampling& sampling = material.map(map->kind).sampling;
    if (path.endsWith("/rotation")) {
        sampling.rotation = value.x;
    } else {
        (path.endsWith("/scale") ? sampling.scale : sampling.offset) = value;
    }
    return true;
}

bool animateMaterialValue(Material& material, const QString& path, const glm::vec4& value) {
    const glm::vec4 fractions = glm::clamp(value, 0.0F, 1.0F);
    for (const FactorInfo& factor : AllFactors) {
        if (path == factor.gltfPath) {
            material.factors.*factor.member =
                static_cast<float>(std::clamp<double>(value.x, factor.least, factor.most));
            return true;
        }
    }
    if (path == "pbrMetallicRoughness/baseColorFactor") {
        material.color = glm::min(linearToSrgb(glm::vec3(fractions)), 1.0F);
        material.opacity = material.alphaMode == AlphaMode::Opaque ? material.opacity : fractions.a;
    } else if (path == "emissiveFactor") {
        material.emissive = glm::min(linearToSrgb(glm::vec3(fractions)), 1.0F);
    } else if (path == "alphaCutoff") {
        material.alphaCutoff = fractions.x;
    } else if (path == "pbrMetallicRoughness/metallicFactor") {
        setMetalRoughness(material, &Material::metallic, fractions.x);
    } else if (path == "pbrMetallicRoughness/roughnessFactor") {
        setMetalRoughness(material, &Material::roughness, fractions.x);
    } else if (path == "extensions/KHR_materials_specular/specularColorFactor") {
        material.factors.reflectanceColor = glm::clamp(glm::dvec3(value), 0.0, MostReflectanceColor);
    } else if (animateMapValue(material, path, value)) {
        // Other maps stand in for this one in the classic modes.
        if (path.contains("metallicRoughnessTexture")) {
            deriveHighlight(material);
        }
    } else {
        return false;
    }
    return true;
}

} // namespace

QString pointerOf(const Channel& channel) {
    return valueAt(channel.kept, u"target/extensions/KHR_animation_pointer/pointer").toString();
}

bool animatePointer(Scene& scene, const QString& pointer, const Curve& curve, double seconds) {
    const QString list = pointer.section('/', 1, 1);
    const size_t index = pointer.section('/', 2, 2).toUInt();
    const QString path = pointer.section('/', 3);
    const std::vector<double> value = curve.at(seconds, list == "nodes" && path == "rotation" && curve.width() == 4);
    if (list == "nodes" && index < scene.nodes.size()) {
        return animateNodeValue(scene, scene.nodes[index], path, value);
    }
    if (list == "meshes" && index < scene.meshes.size() && path == "weights") {
        scene.meshes[index].morphWeights = value;
        return true;
    }
    glm::dvec4 numbers(1);
    std::copy_n(value.begin(), std::min<size_t>(value.size(), 4), glm::value_ptr(numbers));
    return list == "materials" && index < scene.materials.size() &&
           animateMaterialValue(scene.materials[index], path,
                                glm::clamp(numbers, ranges::Coordinate.min, ranges::Coordinate.max));
}

void animateNode(Node& node, Animated property, const std::vector<double>& value) {
    if (property == Animated::MorphWeights) {
        node.morphWeights = value;
        return;
    }
    Trs trs = node.transform.trs();
    if (property == Animated::Rotation) {
        trs.rotation = glm::normalize(glm::dquat(value[3], value[0], value[1], value[2]));
    } else {
        (property == Animated::Scale ? trs.scale : trs.translation) = glm::make_vec3(value.data());
    }
    node.transform = trs;
}

} // namespace facetry
