#pragma once

#include "render/gpu_mesh.h"
#include "render/gpu_paint.h"
#include "scene/scene.h"

#include <QObject>

#include <functional>
#include <map>

namespace facetry {

/// A rough copy of a heavy mesh, for while the camera moves.
struct StandIn {
    GeometryPtr geometry;
    std::vector<Index> pointOfVertex; ///< The original's points, so that it shows the original's paint.
};

using StandInPtr = std::shared_ptr<const StandIn>;

/// Everything on the GPU that comes from a Geometry. It lets go of a mesh when the scene and undo have.
class MeshCache {
public:
    /// With `whenReady`, heavy work runs in the background and calls it afterwards. Without, callers wait.
    MeshCache(Gl& gl, std::function<void()> whenReady) : m_gl(gl), m_whenReady(std::move(whenReady)) {}

    /// Null while the streams are being built, unless `wait` is set.
    const GpuMesh* find(const GeometryPtr& geometry, const StreamSpec& spec, bool wait,
                        std::span<const Index> pointOfVertex = {});
    /// The layout of the mesh that was drawn last. Null if there is none.
    std::pair<const GpuMesh*, StreamSpec> findLatest(const GeometryPtr& geometry);
    /// Null until it has been built in the background.
    StandInPtr standIn(const GeometryPtr& geometry, size_t triangles);
    GpuPaint& paint(const GeometryPtr& geometry);

    /// Call before each frame.
    void collectGarbage();
    bool busy() const { return m_jobs > 0; }
    bool awaitsStandIns() const { return m_standInJobs > 0; }

private:
    struct Layout {
        std::unique_ptr<GpuMesh> mesh;
        size_t lastUsed = 0;
    };
    struct Entry {
        std::map<StreamSpec, Layout> layouts;
        std::optional<std::pair<StreamSpec, VertexStreams>> built; ///< Waits for the context to be current.
        bool building = false;
        bool failed = false;
        StandInPtr standIn;
        size_t standInTriangles = 0;
        std::optional<GpuPaint> paint;
    };
    using Key = std::weak_ptr<const Geometry>;

    template <typename Work, typename Store> void start(const GeometryPtr& geometry, Work work, Store store);

    Gl& m_gl;
    std::function<void()> m_whenReady;
    std::map<Key, Entry, std::owner_less<>> m_entries;
    size_t m_frame = 0;
    int m_jobs = 0;
    int m_standInJobs = 0;
    QObject m_jobOwner;
};

} // namespace facetry
