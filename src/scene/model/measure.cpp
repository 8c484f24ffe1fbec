#include "scene/model/measure.h"

#include "base/limits.h"
#include "geometry/math/transform.h"
#include "scene/animation/skeleton.h"

#include <unordered_set>

namespace facetry {
namespace {

/// In vertices.
constexpr size_t LightScene = 300'000;

/// An extension's textures have no map of their own.
Index uvSetsNamedIn(const QJsonObject& json) {
    const int set = json.value("texCoord").toInt(-1);
    auto needed = static_cast<Index>(std::clamp(set, -1, static_cast<int>(limits::UvSets) - 1) + 1);
    for (const auto& member : json) {
        needed = std::max(needed, member.isObject() ? uvSetsNamedIn(member.toObject()) : 0);
    }
    return needed;
}

} // namespace

Counts count(std::span<const Placement> placements) {
    Counts counts{placements.size()};
    for (const Placement& placement : placements) {
        const Mesh& mesh = placement.geometry->mesh();
        counts.polygons += mesh.polygonCount();
        counts.triangles += mesh.triangleCount();
        counts.vertices += mesh.vertexCount();
    }
    return counts;
}

Box roughBounds(std::span<const Placement> placements) {
    Box bounds;
    for (const Placement& placement : placements) {
        bounds.add(transformBox(placement.world, placement.bounds()));
    }
    return bounds;
}

Box exactBounds(std::span<const Placement> placements) {
    Box bounds;
    for (const Placement& placement : placements) {
        for (const glm::vec3& position : placement.geometry->mesh().positions) {
            bounds.add(transformPoint(placement.world, position));
        }
    }
    return bounds;
}

std::vector<glm::dvec3> outlinePoints(std::span<const Placement> placements) {
    const bool exact = count(placements).vertices <= LightScene;
    std::vector<glm::dvec3> points;
    for (const Placement& placement : placements) {
        const Geometry& geometry = *placement.geometry;
        if (exact) {
            for (const glm::vec3& position : geometry.mesh().positions) {
                points.push_back(transformPoint(placement.world, position));
            }
        } else {
            for (int corner = 0; corner < 8; ++corner) {
                points.push_back(transformPoint(placement.world, geometry.bounds().corner(corner)));
            }
        }
    }
    return points;
}

Box outlineBounds(std::span<const Placement> placements) {
    return count(placements).vertices <= LightScene ? exactBounds(placements) : roughBounds(placements);
}

Box standingBounds(Box posed, const Box& rest, const Look& look) {
    const int up = look.up == UpAxis::Y ? 1 : 2;
    if (!rest.empty() && std::abs(posed.min[up] - rest.min[up]) < rest.size()[up] / 4) {
        posed.min[up] = std::min(rest.min[up], posed.max[up]);
    }
    return posed;
}

Camera resolveCamera(const Project& project, double aspect) {
    const CameraSetup& setup = project.look.camera;
    const std::vector<Placement> placements = drawnPlacements(project.scene);
    Camera camera;
    camera.fov = setup.fov;
    camera.orthographic = setup.orthographic;
    camera.up = setup.up.value_or(project.look.upVector());
    if (setup.position) {
        camera.position = *setup.position;
        camera.target = setup.target.value_or(roughBounds(placements).centre());
        if (camera.position == camera.target) {
            camera.target.z -= 1;
        }
        return camera;
    }
    camera.position = project.look.upright(DefaultViewpoint);
    camera.frame(outlinePoints(placements), aspect);
    camera.target = setup.target.value_or(camera.target);
    return camera;
}

Index uvSetsNeeded(const Material& material) {
    Index needed = uvSetsNamedIn(material.kept);
    for (const Texture& texture : material.maps) {
        needed = std::max(needed, texture.image ? static_cast<Index>(texture.sampling.uvSet) + 1 : 0);
    }
    return needed;
}

Index uvSetsNeeded(const Scene& scene, const SceneMesh& entry) {
    Index needed = 0;
    for (const Part& part : entry.mesh().parts) {
        needed = std::max(needed, uvSetsNeeded(scene.materials[entry.materialOf(part)]));
    }
    return needed;
}

size_t countJoints(const Scene& scene) {
    std::unordered_set<Index> joints;
    for (const Skin& skin : scene.skins) {
        joints.insert(skin.joints.begin(), skin.joints.end());
    }
    return joints.size();
}

std::vector<ImagePtr> imagesOf(const Scene& scene) {
    std::vector<ImagePtr> images;
    std::unordered_set<const Image*> seen;
    for (const Material& material : scene.materials) {
        for (const Texture& texture : material.maps) {
            if (texture.image && seen.insert(texture.image.get()).second) {
                images.push_back(texture.image);
            }
        }
    }
    return images;
}

} // namespace facetry
