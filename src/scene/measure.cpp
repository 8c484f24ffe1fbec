#include "scene/measure.h"

#include "geometry/transform.h"

#include <unordered_set>

namespace facetry {

Counts count(const Scene& scene, std::span<const Placement> placements) {
    Counts counts{placements.size()};
    for (const Placement& placement : placements) {
        const Mesh& mesh = scene.meshes[placement.mesh].mesh();
        counts.polygons += mesh.polygonCount();
        counts.triangles += mesh.triangleCount();
        counts.vertices += mesh.vertexCount();
    }
    return counts;
}

Box roughBounds(const Scene& scene, std::span<const Placement> placements) {
    Box bounds;
    for (const Placement& placement : placements) {
        bounds.add(transformBox(placement.world, scene.meshes[placement.mesh].geometry->bounds()));
    }
    return bounds;
}

Box exactBounds(const Scene& scene, std::span<const Placement> placements) {
    Box bounds;
    for (const Placement& placement : placements) {
        for (const glm::vec3& position : scene.meshes[placement.mesh].mesh().positions) {
            bounds.add(transformPoint(placement.world, position));
        }
    }
    return bounds;
}

std::vector<glm::dvec3> outlinePoints(const Scene& scene, std::span<const Placement> placements) {
    constexpr size_t LightScene = 300'000;
    const bool exact = count(scene, placements).vertices <= LightScene;
    std::vector<glm::dvec3> points;
    for (const Placement& placement : placements) {
        const Geometry& geometry = *scene.meshes[placement.mesh].geometry;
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

Camera resolveCamera(const Project& project, double aspect) {
    const CameraSetup& setup = project.look.camera;
    const std::vector<Placement> placements = project.scene.placements();
    Camera camera;
    camera.fov = setup.fov;
    camera.orthographic = setup.orthographic;
    camera.up = setup.up.value_or(project.look.upVector());
    if (setup.position) {
        camera.position = *setup.position;
        camera.target = setup.target.value_or(roughBounds(project.scene, placements).centre());
        if (camera.position == camera.target) {
            camera.target.z -= 1;
        }
        return camera;
    }
    camera.position = project.look.upright(DefaultViewpoint);
    camera.frame(outlinePoints(project.scene, placements), aspect);
    camera.target = setup.target.value_or(camera.target);
    return camera;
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
