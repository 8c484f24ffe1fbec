#pragma once

#include "scene/model/scene.h"
#include "ui/latest_work.h"

namespace facetry {

/// Finds the normals that corners are shaded with. That is done in the background, since the first on a mesh takes a
/// pass over all of it.
class NormalProbe {
public:
    struct Corners {
        Placement placement;
        std::vector<Index> corners;
    };
    /// In the world.
    struct Normal {
        glm::dvec3 position;
        glm::dvec3 direction;

        bool operator==(const Normal&) const = default;
    };

    /// Calls `done` with one for each corner, in order, unless a newer request comes first.
    void request(const Project& shown, std::vector<Corners> asked,
                 const std::function<void(std::vector<Normal>)>& done);
    /// Also lets go of the meshes.
    void cancel();

private:
    class MeshNormals;
    using Known = std::vector<std::shared_ptr<const MeshNormals>>;

    Known m_known; ///< Those of the last request.
    LatestWork m_work;
};

} // namespace facetry
