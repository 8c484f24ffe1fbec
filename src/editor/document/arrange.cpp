#include "editor/document/arrange.h"

#include "geometry/math/transform.h"
#include "scene/model/measure.h"

namespace facetry {

Index addBeside(Project& project, Scene shape) {
    const Look& look = project.look;
    const Box there = roughBounds(project.scene.placements());
    // Shapes are two units wide, and made for Y up.
    const double scale = there.diagonal() > 0 ? std::max({there.size().x, there.size().y, there.size().z}) / 4 : 1;
    Transform& transform = shape.nodes[0].transform;
    transform = glm::dmat4(glm::dmat3(look.upright({1, 0, 0}), look.upVector(), look.upright({0, 0, 1})) * scale);
    if (!there.empty()) {
        const Box own = roughBounds(shape.placements());
        const int up = look.up == UpAxis::Y ? 1 : 2;
        glm::dvec3 position = there.centre();
        position.x = there.max.x - own.min.x + scale / 4;
        position[up] = there.min[up] - own.min[up];
        transform = translation(position) * transform.matrix();
    }
    return project.scene.append(shape, {});
}

} // namespace facetry
