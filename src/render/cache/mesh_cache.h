#pragma once

#include "render/cache/gpu_mesh.h"
#include "render/cache/gpu_rig.h"
#include "render/cache/shown_aims.h"
#include "scene/model/scene.h"

#include <QObject>

#include <functional>
#include <list>
#include <map>

namespace facetry {

/// A rough copy of a heavy mesh, for while the camera moves.
struct LodProxy {
    GeometryPtr geometry;
    std::vector<Index> pointOfVertex; ///< The original's points, so that it shows the original's paint.
};

using LodProxyPtr = std::shared_ptr<const LodProxy>;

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
    LodProxyPtr lodProxy(const GeometryPtr& geometry, size_t triangles);
    GpuRig& rig(const GeometryPtr& geometry);
    GpuPaint& paint(const GeometryPtr& geometry);
    ShownAims& shownAims(const Geometry& rest, const GeometryPtr& shape, std::optional<Faces> facets);

    /// Call before each frame.
    void collectGarbage();
    /// Returns whether there was anything left to send.
    bool uploadSlice();
    bool hasArrivals() const { return !m_arrivals.empty(); }
    size_t uploads() const { return m_uploads; }
    bool busy() const { return m_jobs > 0 || !m_arrivals.empty(); }
    bool awaitsLodProxies() const { return m_lodProxyJobs > 0; }

private:
    struct Layout {
        std::unique_ptr<GpuMesh> mesh;
        size_t lastUsed = 0;
    };
    struct Entry {
        std::map<StreamSpec, Layout> layouts;
        bool building = false;
        bool failed = false;
        LodProxyPtr lodProxy;
        size_t lodProxyTriangles = 0;
        std::optional<GpuPaint> paint;
        std::optional<GpuRig> rig;
        std::map<std::optional<Faces>, ShownAims> shownAims;
    };
    using Key = std::weak_ptr<const Geometry>;
    /// Streams that were built in the background, on their way to the GPU.
    struct Arrival {
        Key geometry;
        StreamSpec spec;
        VertexStreams streams;
        std::unique_ptr<GpuMesh> mesh;
    };

    template <typename Work, typename Store> void start(const GeometryPtr& geometry, Work work, Store store);

    Gl& m_gl;
    std::function<void()> m_whenReady;
    std::map<Key, Entry, std::owner_less<>> m_entries;
    std::list<Arrival> m_arrivals;
    size_t m_uploads = 0;
    size_t m_frame = 0;
    int m_jobs = 0;
    int m_lodProxyJobs = 0;
    QObject m_jobOwner;
};

} // namespace facetry
