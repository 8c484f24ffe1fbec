#pragma once

#include "render/frame.h"

#include <QObject>

namespace facetry {

/// A scene of very many meshes as a rough one for each material, to draw while the camera moves.
class SceneLodProxy {
public:
    static constexpr size_t ManyPlacements = 500;

    /// What to draw in place of the frame's project, if that is a draft with many meshes in view. Call it for exact
    /// frames too, which start it in the background.
    std::optional<Project> replacing(const Frame& frame);
    bool busy() const { return m_building; }

private:
    struct Placed {
        const Geometry* geometry;
        glm::dmat4 world;
        Index material;

        bool operator==(const Placed&) const = default;
    };

    void build(const Frame& frame);

    std::vector<Placed> m_source;
    std::optional<Scene> m_merged;
    bool m_building = false;
    QObject m_jobOwner;
};

} // namespace facetry
